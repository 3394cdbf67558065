import {nameKey, nearestName} from '../../../core/model/spelling.js'
import type {NearMiss} from '../../../core/read/syntax-reader.js'
import {names} from './markers.js'

const allNames = Object.values(names).flat()

// Dashes of any kind and number, then words: the shape of a marker, wherever it is in the line.
const markerShape = /(?:(?<![-=])[-=]{2,}|^[-=]|[–—−])\s{0,3}([a-z][a-z _-]{6,24})/gi

// Two slips of the finger leave a part of `column` whole.
export const nearMiss: NearMiss = {
  mayMatch: /[-=–—\\]\s{0,3}[a-z _-]{0,16}(?:col|lum|umn|mn-)/,
  guess
}

function guess(text: string): string | undefined {
  if (/(?<!\\)\\colu?mn?-?break\b/i.test(text)) return '\\columnbreak'

  for (const {1: words = '', index} of text.matchAll(markerShape)) {
    if (text.charAt(index - 1) === '\\') continue
    // Prose has dashes too, so in mid-line only an exact name after three of them is a mistake.
    const name = index === 0 ? nearestName(words, allNames, 2) : undefined
    const glued = /^[-=]{3}/.test(text.slice(index, index + 3))
      ? allNames.find((candidate) => words.toLowerCase().startsWith(candidate))
      : undefined
    const meant = name ?? glued
    if (meant) return spell(meant)
  }

  // The dashes were left out, or a list took the only one for its bullet.
  const bare = /^[a-z]+(?:-[a-z]+){2}(?=\s*(?:[:：]|[-=]*$))/i.exec(text)?.[0]
  const meant = bare && allNames.find((name) => nameKey(name) === nameKey(bare))
  return meant && spell(meant)
}

function spell(name: string): string {
  if (names.start.includes(name)) return `--- ${name}: ID`
  return names.break.includes(name) ? `--- ${name} ---` : `--- ${name}`
}
