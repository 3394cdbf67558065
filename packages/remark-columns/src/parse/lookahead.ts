import {codes} from 'micromark-util-symbol'
import type {Chunk, Construct, ParseContext, Point, TokenizeContext} from 'micromark-util-types'
import type {NextLine} from './block.js'
import {surroundingsOf} from './surroundings.js'

// A flow construct is fed one line at a time, but the document round it has all of them.

// More chunks than any indentation or gap that matters.
const peekedChunks = 96
const quoteMark = /^ *> ?/

/** Never matches. It notes which document is being read and where, as a flow construct is not told. */
export const noteLine: Construct = {
  tokenize(_effects, _ok, nok) {
    const point = this.now()
    const surroundings = surroundingsOf(this.parser)
    surroundings.notedLines.set(point.line, [this, point])
    surroundings.document = this
    return nok
  }
}

/** The next line with text, if it has the quote marks and the indentation of a noted line. */
export function lineBelow(parser: ParseContext, line: number): string | undefined {
  const [document, point] = surroundingsOf(parser).notedLines.get(line) ?? []
  if (!document || !point) return
  const _index = Math.max(0, point._index - peekedChunks)
  const start = {...point, _index, _bufferIndex: _index === point._index ? 0 : -1}
  const prefix = linesOf(document.sliceStream({start, end: point})).at(-1) ?? ''
  // After a bullet, the lines below are the item's own.
  if (/[^ >]/.test(prefix)) return

  for (let below of linesAfter(document, point).slice(1)) {
    let margin = prefix
    for (; quoteMark.test(margin); margin = margin.replace(quoteMark, '')) {
      if (!quoteMark.test(below)) return
      below = below.replace(quoteMark, '')
    }
    if (below.trim()) return below.startsWith(margin) ? below.trimStart() : undefined
  }
}

/**
 * micromark asks the open construct whether a list or quote may start, before it shows it the line.
 * This answers by a look at the line: in the body none may, and after it any may.
 */
export function guardBody(
  flow: TokenizeContext,
  document: TokenizeContext,
  isInBody: (line: NextLine) => boolean
): void {
  flow.currentConstruct = {
    tokenize: (_effects, _ok, nok) => nok,
    get concrete() {
      const start = document.now()
      const [line = ''] = linesAfter(document, start, 1)
      const indent = line.search(/[^ ]/)
      const isBody = indent === -1 || isInBody({text: line.slice(indent), indent, start})
      if (!isBody) flow.currentConstruct = undefined
      return isBody
    }
  }
}

function linesAfter(document: TokenizeContext, start: Point, count?: number): string[] {
  const end = {...start, _index: start._index + peekedChunks, _bufferIndex: -1}
  return linesOf(document.sliceStream({start, end}), count)
}

/** Tabs become spaces. */
function linesOf(chunks: Chunk[], count = peekedChunks): string[] {
  const lines = ['']
  for (const chunk of chunks) {
    if (typeof chunk === 'string') lines[lines.length - 1] += chunk
    else if (chunk === codes.horizontalTab || chunk === codes.virtualSpace)
      lines[lines.length - 1] += ' '
    else if (lines.length < count) lines.push('')
    else break
  }
  return lines
}
