import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {Read} from './reader.js'

type Parser = (markdown: string, file: unknown) => Root

/**
 * Puts `read` in front of a processor's parser, whether that is set before or after this is called.
 * Versions of unified before 11 call it `Parser`.
 */
export function wrapParser(processor: Processor, read: Read): void {
  for (const key of ['parser', 'Parser'] as const) {
    let current: unknown
    const set = (parser: Parser | undefined): void => {
      // A class is a parser from before micromark, which other plugins extend.
      const isFunction = parser && !parser.prototype?.parse
      current = isFunction
        ? (markdown: string, file: unknown) => read(markdown, (text) => parser(text, file))
        : parser
    }
    set(processor[key] as Parser | undefined)
    Object.defineProperty(processor, key, {configurable: true, get: () => current, set})
  }
}
