import {Asides} from '../parse/asides.js'
import type {Kinds} from '../parse/kinds.js'
import {asTyped, splitLines} from '../parse/lines.js'
import {lookAhead} from '../parse/lookahead.js'
import {markerText} from '../parse/trailing-comment.js'
import type {Syntax} from '../syntax/syntax.js'

/** Makes a function that escapes the lines of a paragraph that the parser would take for markers. */
export function markerEscaper(
  kinds: Kinds,
  syntaxes: Syntax[],
  isMdx: boolean
): (paragraph: string, isInRegion: boolean) => string {
  return (paragraph, isInRegion) => {
    // A backslash in a comment or an expression would change it.
    const asides = new Asides({isMdx})
    const escaped = lookAhead(splitLines(paragraph)).map((line) => {
      const {pad, text, ending} = line
      // A bracket that is still bare is a link's.
      const needsEscape =
        !asides.isOpen && !pad && /^[^\w\s[]/.test(text) && isMarker(text, isInRegion)
      asides.read(line, false)
      if (!needsEscape) return asTyped(pad) + text + ending
      return (
        (text.charCodeAt(0) < 128 ? `\\${text}` : `&#${text.charCodeAt(0)};${text.slice(1)}`) +
        ending
      )
    })
    return escaped.join('')
  }

  function isMarker(text: string, isInRegion: boolean): boolean {
    return (
      kinds.couldStart(text, isInRegion) ||
      syntaxes.some(
        (syntax) =>
          (isInRegion && syntax.markers?.readMarker(markerText(text, undefined))) ||
          syntax.marksContent?.(text, isInRegion)
      )
    )
  }
}
