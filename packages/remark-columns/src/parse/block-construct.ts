import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import type {BlockReader, Line} from './block.js'
import {toEvents} from './events.js'
import type {Kinds} from './kinds.js'
import {nextLine, readLine} from './line.js'
import {guardBody} from './lookahead.js'
import {surroundingsOf} from './surroundings.js'

const anyNextLine = nextLine()

/**
 * Takes a block's lines raw and lets a reader find their structure. Each line is thus read once,
 * however deep the regions nest, and no other construct sees a marker.
 */
export function blockConstruct(kinds: Kinds): Construct {
  return {
    name: 'columnsBlock',
    concrete: true,
    tokenize,
    resolve: (events) => events[0]?.[1]._columnsResolve?.() ?? events
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const context = this
    const lines: Line[] = []
    const lineStart = readLine(context, effects, lineEnd, (code) =>
      reader || kinds.byFirstCode.has(code ?? 0) ? undefined : nok
    )
    let token: Token
    let reader: BlockReader | undefined
    /** The last line that was looked ahead to. The blank ones above it need no second look. */
    let seenLine = 0

    return function start(code) {
      token = effects.enter('columnsLines')
      return lineStart(code)
    }

    function lineEnd(line: Line, code: Code): State | undefined {
      lines.push(line)
      if (reader) {
        reader.read(line)
      } else {
        reader = kinds.start(line, context.parser)
        if (!reader) return nok(code)
        if (context.interrupt) return ok(code)
      }

      const {continues} = reader
      if (!continues || code === codes.eof) return end(code)
      if (continues !== true) {
        // The block may have ended, so a list or quote must be free to start on the next line.
        context.currentConstruct = undefined
        const {document} = surroundingsOf(context.parser)
        if (document && reader.holdsContainers) guardBody(context, document, continues)
        if (line.start.line < seenLine) return lineEnding(code)
        const accepted = nextLine((next) => {
          seenLine = next.start.line
          return next.text ? continues(next) : undefined
        })
        return effects.check(accepted, lineEnding, end)(code)
      }
      // A block in the first column is in no quote or list item that could end.
      if (token.start.column === 1) return lineEnding(code)
      return effects.check(anyNextLine, lineEnding, end)(code)
    }

    function lineEnding(code: Code): State | undefined {
      effects.consume(code)
      const line = lines.at(-1)
      if (line) line.next = context.now()
      return lineStart
    }

    function end(code: Code): State | undefined {
      token._columnsResolve = () => toEvents(reader?.finish() ?? [], lines, context)
      effects.exit('columnsLines')
      return ok(code)
    }
  }
}
