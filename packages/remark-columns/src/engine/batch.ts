import type {Nodes, Root, RootContent} from 'mdast'
import type {Definitions} from './definitions.js'
import {type Excerpt, type ExcerptLine, locate, madeLine, placeholder} from './excerpt.js'
import type {Locate} from './places.js'

/** Excerpts as one text for the host's parser, with a thematic break between each two. */
export class Batch {
  readonly excerpts: Excerpt[]
  readonly text: string
  /** The labels whose definitions the parser sees. */
  readonly labels: Set<string>
  readonly #lines: ExcerptLine[] = []
  /** The breaks between the excerpts. */
  readonly #breaks: ExcerptLine[] = []
  /** How many lines stand above the first excerpt. */
  readonly #headLines: number

  constructor(excerpts: Excerpt[], definitions: Definitions) {
    this.excerpts = excerpts
    let body = ''
    for (const {lines} of excerpts) {
      const above = this.#lines.at(-1)
      if (above) {
        const own = madeLine('', above.end)
        this.#lines.push(madeLine('', above.end), own)
        this.#breaks.push(own)
        body += `${above.ending ? '' : '\n'}\n${placeholder}\n`
      }
      for (const line of lines) {
        this.#lines.push(line)
        body += line.text + (line === lines.at(-1) ? line.ending : line.ending || '\n')
      }
    }

    this.labels = new Set(definitions.mentionedIn(body))
    const stubs = Array.from(this.labels, (label) => `[${label}]: #\n\n`).join('')
    // With a line above it, a first `---` is no front matter.
    const head = stubs ? `${stubs}${placeholder}\n` : '\n'
    this.#headLines = head.split('\n').length - 1
    this.text = head + body
  }

  readonly locate: Locate = (line, column) => {
    const own = this.#lines[Math.max(0, line - 1 - this.#headLines)]
    return own ? locate(own, column - 1) : locate(this.#lines.at(-1) as ExcerptLine, Infinity)
  }

  /** The line that a node of the parsed text starts on. */
  lineOf({position}: Nodes): ExcerptLine | undefined {
    return position && this.#lines[position.start.line - 1 - this.#headLines]
  }

  /** The nodes of each excerpt, unless one has run on into the next. */
  share(tree: Root): RootContent[][] | undefined {
    const shares: RootContent[][] = [[]]
    for (const node of tree.children) {
      const line = this.lineOf(node)
      if (line && line === this.#breaks[shares.length - 1]) shares.push([])
      else if (line || !node.position) shares.at(-1)?.push(node)
    }
    return shares.length === this.excerpts.length ? shares : undefined
  }
}
