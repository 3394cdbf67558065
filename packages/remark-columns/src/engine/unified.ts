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
    let isTaken = false
    const set = (parser: Parser | undefined): void => {
      // A plugin that has taken our parser sets one that calls it. A class is from before micromark.
      const isHosts = parser && !isTaken && !parser.prototype?.parse
      current = isHosts
        ? (markdown: string, file: object = {}) =>
            read(markdown, (value) =>
              parser(value, Object.create(file, {value: {value, writable: true}}))
            )
        : parser
    }
    const get = (): unknown => {
      isTaken = current !== undefined
      return current
    }
    set(processor[key] as Parser | undefined)
    Object.defineProperty(processor, key, {configurable: true, get, set})
  }
}
