import {nameKey, nearestName} from '../../model/spelling.js'
import {readCodeFence} from '../../read/lines/code-fence.js'
import type {NearMiss} from '../../read/syntax.js'

type MarkerLine = {role: 'start'; id: string; isFence: boolean} | {role: 'break'} | {role: 'end'}

const names = {
  start: ['start-multi-column', 'multi-column-start'],
  break: ['column-break', 'break-column', 'column-end', 'end-column'],
  end: ['end-multi-column', 'multi-column-end']
}

const allNames = Object.values(names).flat()
const startName = new RegExp(`^(?:${names.start.join('|')})(?![\\w-]*\\w)`, 'i')
const dashes = /^(?:-{3,}|={3,})\s*/

export function readMarkerLine(line: string): MarkerLine | undefined {
  const text = line.trim()
  if (/^\\columnbreak$/i.test(text)) return {role: 'break'}

  const fence = readCodeFence(text)
  if (!fence && !dashes.test(text)) return
  const body = fence ? fence.info : withoutClosingDashes(text.replace(dashes, ''))

  const start = startName.exec(body)?.[0]
  if (start) {
    const id = body.slice(start.length).replace(/^\s*[:：]?\s*/, '')
    return {role: 'start', id, isFence: Boolean(fence)}
  }
  if (fence) return
  if (names.break.includes(body.toLowerCase())) return {role: 'break'}
  if (names.end.includes(body.toLowerCase())) return {role: 'end'}
}

const joinedStart = /^\s*[-=]{3,}\s*[a-z-]+(?:\s*[:：]\s*(\S+))?\s+/i
const joinedEnd = new RegExp(`\\s[-=]{3,9}\\s?(?:${names.end.join('|')})[-=\\s]{0,9}$`, 'i')

/** The ID and the text of a region that is all on one line. The ID is taken to be one word. */
export function joinedText(
  line: string
): {id: string; range: {from: number; to: number}} | undefined {
  const to = line.search(joinedEnd)
  const [start, id = ''] = (to !== -1 && joinedStart.exec(line)) || []
  if (start && start.length < to) return {id, range: {from: start.length, to}}
}

export function isIdLine(text: string): boolean {
  return /^(?:region[\s_-]*)?id\s*[:=：]/i.test(text)
}

function withoutClosingDashes(text: string): string {
  let end = text.length
  while (/[-=]/.test(text.charAt(end - 1))) end--
  return text.slice(0, end).trimEnd()
}

// Dashes of any kind and number, then words: the shape of a marker, wherever it is in the line.
const markerShape = /(?:(?<![-=])[-=]{2,}|^[-=]|[–—−])\s{0,3}([a-z][a-z _-]{6,24})/gi

// Two slips of the finger leave a part of `column` whole.
export const nearMiss: NearMiss = {sign: /[-=–—\\]\s{0,3}[a-z _-]{0,16}(?:col|lum|umn|mn-)/, guess}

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
  const bare = /^[a-z]+(?:-[a-z]+){2}(?=\s*(?:[:：]|[-=]*$))/i.exec(text)?.[0] ?? ''
  const meant = allNames.find((name) => nameKey(name) === nameKey(bare))
  return meant && spell(meant)
}

function spell(name: string): string {
  if (names.start.includes(name)) return `--- ${name}: ID`
  return names.break.includes(name) ? `--- ${name} ---` : `--- ${name}`
}
