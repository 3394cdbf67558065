import {oneOf} from '../model/prefixes.js'
import {nearestName} from '../model/spelling.js'
import type {NearMiss} from '../read/syntax-reader.js'
import type {MarkerPattern} from './pattern.js'

/** A marker that has other text on its line. `before` is a pattern for where it may stand. */
export function sharedLine(patterns: MarkerPattern[], before = '^'): NearMiss {
  const starts = patterns.map(({head}) => new RegExp(`${before}${head}(?![\\w-])`, 'i'))
  return {
    mayMatch: new RegExp(patterns.map(({head}) => head).join('|')),
    guess: (text) => patterns.find((_, index) => starts[index]?.test(text))?.marker
  }
}

/** The same anywhere in a line, or a line that is one slip away from a marker. */
export function slipOrSharedLine(all: MarkerPattern[]): NearMiss {
  const patterns = all.filter(({marker}) => /\p{L}{3}/u.test(marker))
  // A short name is one slip away from too many others.
  const markers = patterns.flatMap(({marker}) => (/\p{L}{6}/u.test(marker) ? marker : []))
  const first = patterns.map(({firstCharacters}) => firstCharacters).join('')
  const {guess} = sharedLine(patterns, '(?<!\\S)')
  return {
    mayMatch: new RegExp(oneOf(first)),
    guess: (text) =>
      guess(text) ?? (first.includes(text.charAt(0)) ? nearestName(text, markers, 1) : undefined)
  }
}
