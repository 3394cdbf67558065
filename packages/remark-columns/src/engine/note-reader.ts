import type {Heading, Nodes, Paragraph, Root, RootContent} from 'mdast'
import type {Fragment, Nesting} from '../parse/block.js'
import type {Excerpt, ExcerptLine, PlannedBlock} from '../parse/excerpt.js'
import {type Line, placeOf, splitLines} from '../parse/lines.js'
import {lookAhead} from '../parse/lookahead.js'
import {Plan, type PlanContext} from '../parse/plan.js'
import type {Problem} from '../problems.js'
import {tighten} from '../tree/tighten.js'
import {Batches, type Parsed} from './batches.js'
import {Definitions} from './definitions.js'
import type {Parse} from './host.js'
import {type Locate, moveError, moveNode, movePosition} from './places.js'

const frontMatterFence = /^(?:([^\w\s`~$])\1\1|\{)\s*$/

/** Reads one text: our blocks by their readers, and all else by the host's parser. */
export class NoteReader {
  readonly problems: Problem[] = []
  readonly #parse: Parse
  readonly #context: PlanContext
  readonly #definitions: Definitions
  #parsed: ReadonlyMap<Excerpt, Parsed> = new Map()

  constructor(parse: Parse, context: PlanContext, definitions = new Definitions()) {
    this.#parse = parse
    this.#context = context
    this.#definitions = definitions
  }

  readNote(markdown: string): Root {
    // Parsers count no byte-order mark, and replace a zero.
    const source = markdown.replace(/^\uFEFF/, '').replaceAll('\0', '\uFFFD')
    const lines = splitLines(source)
    const matter = this.#frontMatter(source, lines)
    const [plan, body] = this.#plan(lines.slice(matter?.position?.end.line), {
      regions: 0,
      others: 0
    })
    if (!plan.isChanged) return this.#parse(markdown)

    const children = this.#build(plan, body, matter ? undefined : body)
    const {end, ending} = lines.at(-1) as Line
    return {
      ...this.#parsed.get(body)?.root,
      type: 'root',
      children: matter ? [matter, ...children] : children,
      position: {
        start: {line: 1, column: 1, offset: 0},
        end: ending ? {line: end.line + 1, column: 1, offset: source.length} : {...end}
      }
    }
  }

  /** Only the host knows whether it reads front matter, and of which kinds. */
  #frontMatter(source: string, lines: Line[]): RootContent | undefined {
    const fence = lines[0]?.text.trimEnd() ?? ''
    if (!frontMatterFence.test(fence) || (fence === '{' && this.#context.host.isMdx)) return
    const closer = fence.replace('{', '}')
    const last = lines.find(({text, indent}, at) => at > 0 && !indent && text.trimEnd() === closer)
    try {
      const [node, other] = last ? this.#parse(source.slice(0, last.end.offset)).children : []
      return node && !other && 'value' in node ? node : undefined
    } catch {
      // It is Markdown, whose errors are found with the rest.
    }
  }

  #plan(lines: Line[], nesting: Nesting): [Plan, Excerpt] {
    const plan = new Plan(this.#context)
    return [plan, plan.document(lookAhead(lines), nesting)]
  }

  #build(plan: Plan, body: Excerpt, opening?: Excerpt): RootContent[] {
    for (const lines of plan.deferred) this.#definitions.announce(lines, this.#context.host)
    this.#parsed = new Batches(this.#parse, this.#definitions, opening).parseAll(plan.excerpts)
    return this.#nodesOf(body)
  }

  #nodesOf(excerpt: Excerpt): RootContent[] {
    const build = ({stands}: ExcerptLine): RootContent[] =>
      stands?.blocks.flatMap((block) => this.#buildBlock(block)) ?? []
    const parsed = this.#parsed.get(excerpt)
    if (!parsed) return excerpt.lines.flatMap(build)

    const {root, holders, placeholders} = parsed
    // The blank line above a placeholder must not make a list loose.
    if ([...holders].some((holder) => holder !== root)) root.children.forEach(tighten)
    for (const holder of holders) {
      holder.children = holder.children.flatMap((node): Nodes | Nodes[] => {
        const line = placeholders.get(node)
        return line ? build(line) : node
      }) as RootContent[]
    }
    return root.children
  }

  #buildBlock(planned: PlannedBlock): RootContent[] {
    const {block, label, content, nesting} = planned
    const children = content.flatMap((excerpt) => this.#nodesOf(excerpt))
    children.forEach(tighten)
    return block.build(
      {label: label && this.#labelOf(label), children, position: placeOf(planned)},
      {
        warn: (problem) => this.problems.push(problem),
        host: this.#context.host,
        nesting,
        readFragment: (fragment, nesting) => this.#readFragment(fragment, nesting)
      }
    ) as RootContent[]
  }

  #labelOf(label: Excerpt): Paragraph {
    const {children} = this.#nodesOf(label)[0] as Heading
    return {type: 'paragraph', children, position: placeOf(label.lines[0] as ExcerptLine)}
  }

  #readFragment({lines, locate}: Fragment, nesting: Nesting): RootContent[] {
    const toSource: Locate = (line, column) => locate(line - 1, column - 1)
    const inner = new NoteReader(this.#parse, this.#context, this.#definitions)
    let children: RootContent[]
    try {
      children = inner.#build(...inner.#plan(splitLines(lines.join('\n')), nesting))
    } catch (error) {
      throw moveError(error, toSource)
    }

    for (const {place, ...problem} of inner.problems)
      this.problems.push({...problem, place: place && movePosition(place, toSource)})
    const nodes: Nodes[] = [...children]
    for (const node of nodes) {
      moveNode(node, toSource)
      if ('children' in node) for (const child of node.children) nodes.push(child)
      if (node.type === 'columns') for (const child of node.data?.hidden ?? []) nodes.push(child)
    }
    return children
  }
}
