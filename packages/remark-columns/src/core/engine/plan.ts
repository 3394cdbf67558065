import {quotesOf} from '../model/prefixes.js'
import {shift} from '../model/tree/positions.js'
import type {Ahead, Block, BlockReader, Nesting, Run} from '../read/blocks/block.js'
import {feed} from '../read/blocks/feed.js'
import type {Grammar} from '../read/grammar.js'
import {dropMark, type Line, outdent} from '../read/lines/lines.js'
import type {ParserFeatures} from '../read/markdown/features.js'
import {HostBlocks} from '../read/markdown/host-blocks.js'
import {quoteLazyLines} from '../read/markdown/lazy-lines.js'
import {
  type Excerpt,
  type ExcerptLine,
  excerptLine,
  labelExcerpt,
  madeLine,
  type PlannedBlock,
  placeholder
} from './excerpt.js'

/** Finds our blocks in lines, and sorts all else into excerpts for the host's parser. */
export class Plan {
  /** Each comes before those inside it. */
  readonly excerpts: Excerpt[] = []
  /** Those that our blocks define in lines that no excerpt has. */
  readonly labels: string[] = []
  /** Whether the host must see other text than the source. */
  isChanged = false
  readonly #features: ParserFeatures
  readonly #grammar: Grammar

  constructor(features: ParserFeatures, grammar: Grammar) {
    this.#features = features
    this.#grammar = grammar
  }

  document(lines: Line[], nesting: Nesting): Excerpt {
    const excerpt = this.#newExcerpt()
    this.#scan(lines, nesting, excerpt)
    return excerpt
  }

  #scan(source: Line[], nesting: Nesting, excerpt: Excerpt): void {
    const features = this.#features
    const {blocks: table, ownsCallout, readers} = this.#grammar
    const lines = [...source]
    const blocks = new HostBlocks(features)
    const restarts = new Set<number>()
    let calloutEnd = 0
    let index = 0
    const inside = (at: number): Line | undefined =>
      restarts.has(at) ? undefined : blocks.inside(lines[at])
    const ahead: Ahead = (distance) => inside(index + distance)

    for (; index < lines.length; index++) {
      const line = lines[index] as Line
      const entered = blocks.enter(line)
      const {rest, isOpenToUs, opensQuote, ownsLinesBelow} = entered
      const excerpted = excerptLine(line, entered, features)
      if (opensQuote && isOpenToUs && index >= calloutEnd && ownsCallout(rest.text)) {
        calloutEnd = quoteLazyLines(lines, index)
        for (const {mendCallout} of readers) mendCallout?.(lines, index, calloutEnd)
      }
      if (line.ends) {
        const marks = quotesOf(excerpted.text).trimEnd()
        excerpt.lines.push(madeLine(line.ends === 'quote' ? marks.slice(0, -1) : marks, line.start))
      }
      this.isChanged ||= line !== source[index]

      let reader = isOpenToUs
        ? table.start(rest, nesting, features, ahead, ownsLinesBelow)
        : undefined

      if (!reader) {
        blocks.leaveToHost(rest)
        excerpt.lines.push(excerpted)
        continue
      }

      let taken = feed(reader, rest, index, inside)
      if (reader.restarts?.length) {
        for (const at of reader.restarts) restarts.add(index + at)
        reader = table.start(rest, nesting, features, ahead, ownsLinesBelow) as BlockReader
        taken = feed(reader, rest, index, inside)
      }
      const found = reader.finish()
      const count = lastWithText(taken, found.at(-1) as Block) + 1
      const marks = excerpted.text.slice(0, -rest.text.length)
      if (blocks.needsBlankLine) excerpt.lines.push(madeLine(marks, line.start))
      blocks.take()
      const replaced = lines.slice(index, index + count)
      excerpt.lines.push(this.#placeholder(excerpted, marks, found, taken, nesting, replaced))
      index += count - 1
    }
    excerpt.isUnclosed = blocks.isUnclosed
  }

  #placeholder(
    first: ExcerptLine,
    marks: string,
    found: Block[],
    lines: Line[],
    nesting: Nesting,
    replaced: Line[]
  ): ExcerptLine {
    this.isChanged = true
    const {end, ending} = replaced.at(-1) as Line
    const stands = {
      blocks: found.map((block) => this.#block(block, lines, nesting)),
      lines: () =>
        replaced.map((rest) => excerptLine(rest, {rest, contentIndent: 0}, this.#features))
    }
    return {...first, text: marks + placeholder, ending, end, stands}
  }

  #block(block: Block, lines: Line[], outside: Nesting): PlannedBlock {
    const {first, counts, children} = block
    const last = lastWithText(lines, block)
    const nesting = counts ? {...outside, [counts]: outside[counts] + 1} : outside
    const label = block.label && labelExcerpt(lines[block.label.line] as Line, block.label)
    if (label) this.excerpts.push(label)
    for (const defined of block.labels ?? []) this.labels.push(defined)

    const content: Excerpt[] = []
    for (const child of children) {
      const runLines = 'build' in child ? undefined : linesOfRun(lines, child)
      if (runLines?.length === 0) continue
      // In MDX, an element may open above a block and close below it.
      if (!this.#features.isMdx || content.at(-1)?.isUnclosed !== false)
        content.push(this.#newExcerpt())
      const excerpt = content.at(-1) as Excerpt
      const {start} = lines[child.first] as Line
      if (excerpt.lines.length > 0) excerpt.lines.push(madeLine('', start))
      if (runLines) {
        this.#scan(runLines, nesting, excerpt)
      } else {
        const replaced = lines.slice(child.first, lastWithText(lines, child) + 1)
        const line = madeLine('', start)
        excerpt.lines.push(this.#placeholder(line, '', [child as Block], lines, nesting, replaced))
      }
    }
    const {start} = lines[first] as Line
    return {block, start, end: (lines[last] as Line).end, nesting, label, content}
  }

  #newExcerpt(): Excerpt {
    const excerpt: Excerpt = {lines: [], isUnclosed: false}
    this.excerpts.push(excerpt)
    return excerpt
  }
}

function lastWithText(lines: Line[], {first, last}: Block | Run): number {
  while (last >= first && !lines[last]?.text) last--
  return last
}

function linesOfRun(lines: Line[], run: Run): Line[] {
  const result: Line[] = []
  let {margin} = run
  for (let index = run.first, last = lastWithText(lines, run); index <= last; index++) {
    let line = lines[index] as Line
    if (run.tail && index === run.first) line = dropMark(line, line.text.length - run.tail)
    if (run.cut && index === run.last)
      line = {...line, text: line.text.slice(0, -run.cut), end: shift(line.end, -run.cut)}
    if (index === last) line = {...line, ending: ''}
    if (line.text) margin = Math.min(margin, line.indent)
    if (line.text || result.length > 0) result.push(outdent(line, margin))
  }
  return result
}
