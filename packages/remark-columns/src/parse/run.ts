import {codes} from 'micromark-util-symbol'
import type {Chunk, Event, ParseContext, Point, Token, TokenizeContext} from 'micromark-util-types'
import type {Line} from './block.js'

type Span = Pick<Token, 'start' | 'end'>

interface Fed {
  tokenizer: TokenizeContext
  /** What the tokenizer got of each line. */
  spans: Span[]
}

const listOrQuote = /^[-*+>\d]/
const padCodes = {' ': ' ', '\t': codes.horizontalTab, '\v': codes.virtualSpace}

/**
 * Tokenizes lines as a document of their own, with up to `margin` of their indentation taken off.
 *
 * A document only looks for containers and hands each line on to a flow tokenizer. So the lines
 * above the first that could open one go to that tokenizer directly, which spares a pass over them.
 */
export function tokenizeRun(lines: Line[], margin: number, context: TokenizeContext): Event[] {
  const at = lines.findIndex((line) => mayOpenContainer(line, margin, context.parser))
  if (at === -1) return closeFlow(feed('flow', 0, lines.length))

  // Containers of other extensions may look back at the block above them, as definition lists do.
  if (lines[at - 1]?.text === '' && listOrQuote.test(lines[at]?.text ?? '')) {
    const flow = feed('flow', 0, at)
    // In math or an HTML comment, the line opens nothing.
    if (!flow.tokenizer.currentConstruct) return closeFlow(flow).concat(documentFrom(at))
  }
  return documentFrom(0)

  function documentFrom(from: number): Event[] {
    return feed('document', from, lines.length).tokenizer.write([codes.eof])
  }

  // As in a document, a chunk stands in for each line until later. Otherwise the resolvers of the
  // flow round the block, such as that of tables, would go over these events a second time.
  function closeFlow({tokenizer, spans}: Fed): Event[] {
    const events: Event[] = []
    let previous: Token | undefined
    tokenizer.write([codes.eof])
    for (const {start, end} of spans) {
      const chunk: Token = {
        type: 'chunkFlow',
        contentType: 'flow',
        start,
        end,
        previous,
        _tokenizer: tokenizer
      }
      if (previous) previous.next = chunk
      previous = chunk
      events.push(['enter', chunk, context], ['exit', chunk, context])
    }
    return events
  }

  function feed(type: 'document' | 'flow', from: number, to: number): Fed {
    const chunks: Chunk[] = []
    const spans: Span[] = []
    const tokenizer = context.parser[type](pointAt(lines[from] as Line, margin))
    let cut = margin
    for (let index = from; index < to; index++) {
      const line = lines[index] as Line
      if (line.text) cut = Math.min(cut, line.indent)
      const start = pointAt(line, cut)
      if (index > from && start.column > 1) tokenizer.defineSkip(start)
      if (cut < line.indent) for (const chunk of chunksOf(line.pad.slice(cut))) chunks.push(chunk)
      const end = index < lines.length - 1 && line.next ? line.next : line.end
      for (const chunk of context.sliceStream({start: line.start, end})) chunks.push(chunk)
      spans.push({start, end})
    }
    tokenizer.write(chunks)
    return {tokenizer, spans}
  }
}

function mayOpenContainer(
  {text, indent}: Line,
  margin: number,
  {constructs}: ParseContext
): boolean {
  const {document} = constructs
  return (
    text !== '' && (indent !== margin || Boolean(document.null ?? document[text.charCodeAt(0)]))
  )
}

/** The point before a column of a line's indentation. */
function pointAt({start, pad}: Line, column: number): Point {
  return column < pad.length ? shift(start, -pad.slice(column).replaceAll('\v', '').length) : start
}

/** Indentation as micromark has it. */
function chunksOf(pad: string): Chunk[] {
  return (pad.match(/ +|./gs) ?? []).map((run) => padCodes[run as keyof typeof padCodes] ?? run)
}

export function shift(point: Point, by: number): Point {
  return {...point, column: point.column + by, offset: point.offset + by}
}
