import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Point, State, TokenizeContext} from 'micromark-util-types'
import type {Line} from './block.js'

/**
 * Consumes up to the end of the line, inside a token that is already open. `refuse` sees the first
 * character after the indentation, and may give the state to go to instead.
 */
export function readLine(
  context: TokenizeContext,
  effects: Effects,
  done: (line: Line, code: Code) => State | undefined,
  refuse?: (code: Code) => State | undefined
): State {
  let pad: string
  let start: Point

  return function lineStart(code) {
    pad = ''
    return indentation(code)
  }

  function indentation(code: Code): State | undefined {
    if (!markdownSpace(code)) {
      start = context.now()
      return (refuse?.(code) ?? text)(code)
    }
    pad += code === codes.space ? ' ' : code === codes.horizontalTab ? '\t' : '\v'
    effects.consume(code)
    return indentation
  }

  function text(code: Code): State | undefined {
    if (code !== codes.eof && !markdownLineEnding(code)) {
      effects.consume(code)
      return text
    }
    const end = context.now()
    return done({text: textTo(end), indent: pad.length, pad, start, end, next: undefined}, code)
  }

  function textTo(end: Point): string {
    if (start.offset === end.offset) return ''
    // A line with no tab is one chunk, which needs no joining.
    const chunks = context.sliceStream({start, end})
    const isWhole = chunks.length === 1 && typeof chunks[0] === 'string'
    return isWhole ? (chunks[0] as string) : context.sliceSerialize({start, end})
  }
}

/**
 * For `effects.check` at a line ending: whether another line follows in the same quote or list
 * item, and `test` accepts it. When `test` gives `undefined`, the line after that decides.
 */
export function nextLine(test?: (line: Line) => boolean | undefined): Construct {
  return {partial: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const context = this
    const lineStart = readLine(context, effects, lineEnd)

    return function start(code) {
      effects.enter('columnsLines')
      return lineEnding(code)
    }

    function lineEnding(code: Code): State | undefined {
      if (code === codes.eof) return nok(code)
      effects.consume(code)
      return afterLineEnding
    }

    function afterLineEnding(code: Code): State | undefined {
      // micromark 2 has no lazy lines.
      if (code === codes.eof || context.parser.lazy?.[context.now().line]) return nok(code)
      return test ? lineStart(code) : ok(code)
    }

    function lineEnd(line: Line, code: Code): State | undefined {
      const verdict = test?.(line)
      if (verdict === undefined) return lineEnding(code)
      return verdict ? ok(code) : nok(code)
    }
  }
}
