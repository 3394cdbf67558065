import type {Nodes, Root, RootContent} from 'mdast'
import {codes} from 'micromark-util-symbol'
import type {Construct, ParseContext} from 'micromark-util-types'
import type {Point, Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import type {BuildContext, Line, Origin} from './block.js'
import {MarkdownContext} from './markdown-context.js'
import {hostOf, surroundingsOf} from './surroundings.js'

/** Markdown that is not in the source as such, like a cell cut out of a line. */
interface Fragment {
  lines: string[]
  /** The place in the source of a character, by its indices. */
  locate(line: number, column: number): Point
}

/** Where micromark and its footnote extensions, old and new, keep the labels they have seen. */
const labelLists = ['defined', 'gfmFootnotes', 'footnotes']
const definition = /^\[[^\]]+\]:[ \t]*\S/

/** Set only during a call of the host's parser, which takes nothing but text. */
let origin: Origin | undefined

/** Never matches. It gives a fragment's parser the definitions and the depth of its origin. */
export const joinOrigin: Construct = {
  tokenize(_effects, _ok, nok) {
    if (!origin) return nok
    for (const name of labelLists) {
      const labels: unknown = Reflect.get(origin.parser, name)
      if (labels) Reflect.set(this.parser, name, labels)
    }
    surroundingsOf(this.parser).nesting = origin.nesting
    origin = undefined
    return nok
  }
}

/** Parses with the host's extensions. Nodes and messages get their places in the source. */
export function parseFragment(
  {lines, locate}: Fragment,
  parse: (text: string) => Root,
  context: BuildContext
): RootContent[] {
  const pointOf = ({line, column}: Point): Point => locate(line - 2, column - 1)
  const placeOf = ({start, end}: Position): Position => ({start: pointOf(start), end: pointOf(end)})
  let tree: Root
  try {
    origin = context.origin
    // The blank line also keeps a first `---` from being front matter.
    tree = parse(`\n${lines.join('\n')}`)
  } catch (error) {
    throw moveMessage(error as VFileMessage, pointOf)
  } finally {
    origin = undefined
  }

  for (const {place, ...problem} of tree.data?.columnsProblems ?? [])
    context.warn({...problem, place: place && placeOf(place)})
  const nodes: Nodes[] = [...tree.children]
  for (const node of nodes) {
    node.position &&= placeOf(node.position)
    if ('children' in node) for (const child of node.children) nodes.push(child)
    if (node.type === 'columns') for (const child of node.data?.hidden ?? []) nodes.push(child)
  }
  return tree.children
}

export function isDefinition(text: string): boolean {
  return definition.test(text)
}

/** Shows the parser the definitions in lines that it will not read itself. */
export function announceDefinitions(lines: Line[], parser: ParseContext): void {
  const context = new MarkdownContext({...hostOf(parser), hasIndentedCode: false}, 0)
  for (const line of lines) {
    if (context.visit(line) && isDefinition(line.text))
      parser.document(line.start).write([line.text, codes.eof])
  }
}

function moveMessage(error: VFileMessage, pointOf: (point: Point) => Point): VFileMessage {
  if (typeof error?.line !== 'number') return error
  const place = pointOf({line: error.line, column: error.column ?? 1})
  const {line, column} = place
  // Our reasons and those of MDX name places too.
  const reason = error.reason
    .replace(/\(line \d+\)$/, `(line ${line})`)
    .replace(/\b(\d+):(\d+)(?=-\d+:\d+\)|\))/g, (_, ...at: string[]) => {
      const point = pointOf({line: Number(at[0]), column: Number(at[1])})
      return `${point.line}:${point.column}`
    })
  return Object.assign(error, {
    place,
    line,
    column,
    reason,
    message: reason,
    name: `${line}:${column}`
  })
}
