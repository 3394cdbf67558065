import {grammarOf} from '../grammar.js'
import {configure, type Options} from '../options.js'
import {reflowKey} from '../syntax/reflow/front-matter.js'
import {hint, markerSign} from '../transform/near-misses.js'

const containers = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]\s]+\]:)*/
/** Rows of callouts and list items, and quotes deep enough for callouts to pass the limit. */
const rewritten = /\[![^\]\n]{0,40}col|!!!col|(?:>[^>\n]{0,8}){64}/i
const signs = new RegExp(markerSign.source, 'gi')

/**
 * Whether a note may have a block of ours or a near miss, and so a message. Most notes of a vault
 * have neither, and a look at their lines takes a small part of the time that parsing does.
 */
export function mayHaveMessages(markdown: string, options: Options): boolean {
  if (rewritten.test(markdown) || reflowKey.test(markdown)) return true
  const {kinds, syntaxes} = grammarOf(configure(options))
  const isNear = (text: string): boolean => syntaxes.some((syntax) => syntax.nearMiss?.(text))

  return markdown.split(/\r\n?|\n/).some((line) => {
    const text = line.replace(containers, '').trimEnd()
    if (kinds.couldStart(text, false)) return true
    if (!markerSign.test(line) || !hint.test(line)) return false
    // A text node may start or end anywhere in its line.
    return (
      /multi-column/i.test(line) ||
      isNear(text) ||
      Array.from(line.matchAll(signs)).some(
        ({index}) =>
          isNear(/^[^*_`[\]<&]*/.exec(line.slice(index, index + 80))?.[0] ?? '') ||
          isNear(line.slice(index, index + 80))
      )
    )
  })
}
