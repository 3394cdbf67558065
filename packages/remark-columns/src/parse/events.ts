import type {Event, Point, Token, TokenizeContext} from 'micromark-util-types'
import type {Block, Label, Line, Nesting, Run} from './block.js'
import {announceDefinitions} from './fragment.js'
import {shift, tokenizeRun} from './run.js'
import {surroundingsOf} from './surroundings.js'

/**
 * Turns what a reader found into micromark's events. micromark pairs events with source lines by
 * counting empty tokens that cross a line ending, so each line ending must lie in exactly one.
 */
export function toEvents(
  items: Array<Block | Run>,
  lines: Line[],
  context: TokenizeContext
): Event[] {
  const {parser} = context
  const events: Event[] = []
  const surroundings = surroundingsOf(parser)
  const {nesting: outside, document: outerDocument} = surroundings
  const hasLazyLines = Boolean(parser.lazy)
  // A blank line makes the list item round it loose, unless it lies in a quote. So the content of a
  // block that may be in a list poses as a quote, which is unwrapped again.
  const isInContainer = lineAt(0).start.column > 1
  let current = 0

  addItems(items, outside)
  moveTo(lines.length - 1)
  // micromark never finishes a last line that has a single event, such as the exit of a block.
  const {text, indent, end} = lineAt(current)
  if (text || indent > 0) addFiller(end)
  surroundings.nesting = outside
  surroundings.document = outerDocument
  // A sub-document may have found the last line lazy, and the outer document has yet to ask.
  if (hasLazyLines) parser.lazy[lineAt(current).start.line] = false
  return events

  function addItems(children: Array<Block | Run>, nesting: Nesting): void {
    for (const child of children) {
      if ('build' in child) addBlock(child, nesting)
      else addRun(child, nesting)
    }
  }

  function addBlock(block: Block, nesting: Nesting): void {
    const {first, counts} = block
    const last = lastWithText(block)
    const inside = {
      regions: nesting.regions + Number(counts === 'regions'),
      others: nesting.others + Number(counts === 'others')
    }
    const isSealed = isInContainer && first < last
    const token: Token = {
      type: 'columnsBlock',
      start: {...lineAt(first).start},
      end: {...lineAt(last).end},
      _columnsBlock: {block, origin: {parser, nesting: inside}, isSealed}
    }
    moveTo(first)
    events.push(['enter', token, context])
    if (block.label) addLabel(block.label)
    if (block.isDeferred) announceDefinitions(lines.slice(first + 1, last + 1), parser)
    const seal: Token | false = isSealed && {type: 'blockQuote', start: token.end, end: token.end}
    if (seal) events.push(['enter', seal, context])
    addItems(block.children, inside)
    moveTo(last)
    if (seal) add(['exit', seal, context])
    add(['exit', token, context])
  }

  function addLabel({line, from, to}: Label): void {
    const {start, text} = lineAt(line)
    const place = {start: shift(start, from), end: shift(start, to)}
    const label: Token = {type: 'columnsLabel', ...place}
    const chunk: Token = {type: 'chunkText', contentType: 'text', ...place}
    const source = {...context, sliceStream: () => [text.slice(from, to).replaceAll('\t', ' ')]}
    moveTo(line)
    events.push(['enter', label, context], ['enter', chunk, source])
    events.push(['exit', chunk, source], ['exit', label, context])
  }

  // Tokenized now, not left as a chunk for later, so that its definitions and footnotes are known
  // before any text in the file is parsed.
  function addRun(run: Run, nesting: Nesting): void {
    const last = lastWithText(run)
    let {first} = run
    while (first <= last && !lineAt(first).text) first++
    if (first > last) return

    moveTo(first)
    surroundings.nesting = nesting
    for (const event of tokenizeRun(lines.slice(first, last + 1), run.margin, context)) add(event)
    current = last
  }

  // micromark 2, which has no lazy lines, takes two exits of one type in a row for an empty token.
  function add(event: Event): void {
    const previous = hasLazyLines || event[0] === 'enter' ? undefined : events.at(-1)
    if (previous?.[0] === 'exit' && previous[1].type === event[1].type) addFiller(previous[1].end)
    events.push(event)
  }

  function addFiller(point: Point): void {
    const filler: Token = {type: 'columnsLines', start: {...point}, end: {...point}}
    events.push(['enter', filler, context], ['exit', filler, context])
  }

  function moveTo(index: number): void {
    for (; current < index; current++) {
      const {end, next = end} = lineAt(current)
      // Of a type that has no handler, as each call of one costs the compiler a copy of its state.
      const token: Token = {type: 'columnsLines', start: end, end: next}
      events.push(['enter', token, context], ['exit', token, context])
    }
  }

  function lastWithText({first, last}: Block | Run): number {
    while (last >= first && !lineAt(last).text) last--
    return last
  }

  function lineAt(index: number): Line {
    return lines[index] as Line
  }
}
