import type {Nodes, Parents, Root, RootContent} from 'mdast'
import {type Excerpt, type ExcerptLine, locate, madeLine, placeholder} from '../parse/excerpt.js'
import type {Definitions} from './definitions.js'
import type {Parse} from './host.js'
import {type Locate, moveError, moveNode} from './places.js'

/**
 * Each call of a parser has a cost of its own, and micromark's cost for lists grows with the square
 * of their number. So excerpts are parsed together, up to this many characters.
 */
const batchSize = Number((globalThis as unknown as {BATCH?: number}).BATCH ?? 4000)

/** What the host made of an excerpt, at its places in the source. */
export interface Parsed {
  root: Root
  /** The nodes that have placeholders among their children, each before those inside it. */
  holders: Set<Parents>
  placeholders: Map<Nodes, ExcerptLine>
}

interface Batch {
  excerpts: Excerpt[]
  text: string
  /** The labels whose definitions the parser saw. */
  labels: Set<string>
}

/** Has the host parse excerpts, as if each were a document that knew all of the note's definitions. */
export class Batches {
  readonly #parsed = new Map<Excerpt, Parsed>()
  readonly #done: Batch[] = []
  readonly #parse: Parse
  readonly #definitions: Definitions
  readonly #opening: Excerpt | undefined

  /** `opening` is the excerpt that starts the note, where the host may find front matter. */
  constructor(parse: Parse, definitions: Definitions, opening: Excerpt | undefined) {
    this.#parse = parse
    this.#definitions = definitions
    this.#opening = opening
  }

  parseAll(excerpts: Excerpt[]): ReadonlyMap<Excerpt, Parsed> {
    let batch: Excerpt[] = []
    let size = 0
    for (const excerpt of excerpts) {
      if (excerpt.lines.every(({stands, text}) => (stands ? text === placeholder : !text))) continue
      batch.push(excerpt)
      for (const {text} of excerpt.lines) size += text.length
      if (size < batchSize && !excerpt.isUnclosed) continue
      this.#parseBatch(batch)
      batch = []
      size = 0
    }
    if (batch.length > 0) this.#parseBatch(batch)

    for (const {excerpts, text, labels} of this.#done.splice(0)) {
      const isBehind = this.#definitions.mentionedIn(text).some((label) => !labels.has(label))
      if (isBehind) this.#parseBatch(excerpts)
    }
    return this.#parsed
  }

  #parseBatch(excerpts: Excerpt[]): void {
    const [first] = excerpts as [Excerpt]
    const lines: ExcerptLine[] = []
    /** The index of the line after each excerpt, which has the break that ends it. */
    const ends: number[] = []
    let text = ''
    for (const excerpt of excerpts) {
      const last = excerpt.lines.at(-1) as ExcerptLine
      const isLast = excerpt === excerpts.at(-1)
      for (const line of excerpt.lines) {
        lines.push(line)
        text +=
          line !== last || (isLast && excerpt === this.#opening)
            ? line.text + line.ending
            : line.text
      }
      if (!isLast) {
        lines.push(madeLine('', last.end), madeLine('', last.end))
        text += `\n\n${placeholder}\n`
      }
      ends.push(isLast ? Number.POSITIVE_INFINITY : lines.length - 1)
    }

    const labels = new Set(this.#definitions.mentionedIn(text))
    // A break above the text keeps a first `---` from being front matter.
    const head =
      Array.from(labels, (label) => `[${label}]: #\n\n`).join('') +
      (labels.size > 0 ? `${placeholder}\n` : first === this.#opening ? '' : '\n')
    const headLines = head.split('\n').length - 1
    const toSource: Locate = (line, column) => {
      const own = lines[Math.max(0, line - 1 - headLines)]
      return own ? locate(own, column - 1) : locate(lines.at(-1) as ExcerptLine, text.length)
    }
    const indexOf = ({position}: Nodes): number => (position?.start.line ?? 0) - 1 - headLines

    let tree: Root
    try {
      tree = this.#parse(head + text)
    } catch (error) {
      if (excerpts.length === 1) throw moveError(error, toSource)
      this.#parseApart(excerpts)
      return
    }

    const shares: RootContent[][] = [[]]
    for (const node of tree.children) {
      const index = indexOf(node)
      if (index === ends[shares.length - 1] && node.type === 'thematicBreak') shares.push([])
      else if (index >= 0 || !node.position) shares.at(-1)?.push(node)
    }
    if (shares.length < excerpts.length) {
      this.#parseApart(excerpts)
      return
    }

    this.#done.push({excerpts, text, labels})
    excerpts.forEach((excerpt, index) => {
      const root: Root = {...tree, children: shares[index] as RootContent[]}
      const parsed: Parsed = {root, holders: new Set(), placeholders: new Map()}
      const parents: Parents[] = [root]
      for (const parent of parents) {
        for (const node of parent.children) {
          const line = node.type === 'thematicBreak' ? lines[indexOf(node)] : undefined
          if (line?.stands) {
            parsed.holders.add(parent)
            parsed.placeholders.set(node, line)
          } else if (node.type === 'definition' || node.type === 'footnoteDefinition') {
            labels.add(this.#definitions.add(node))
          }
          moveNode(node, toSource)
          if ('children' in node) parents.push(node)
        }
      }
      this.#parsed.set(excerpt, parsed)
      this.#restoreSwallowed(excerpt, parsed)
    })
  }

  #parseApart(excerpts: Excerpt[]): void {
    for (const excerpt of excerpts) this.#parseBatch([excerpt])
  }

  /** A placeholder that is no block lay in a construct of the host's, which must get the real lines. */
  #restoreSwallowed(excerpt: Excerpt, {placeholders}: Parsed): void {
    const found = new Set(placeholders.values())
    if (excerpt.lines.every((line) => !line.stands || found.has(line))) return
    excerpt.lines = excerpt.lines.flatMap((line) =>
      line.stands && !found.has(line) ? line.stands.lines() : line
    )
    this.#parseBatch([excerpt])
  }
}
