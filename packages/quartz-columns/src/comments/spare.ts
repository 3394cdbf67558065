// Quartz 4 takes everything between two `%%` out of a note's text, before any parser runs. While it
// does, the signs of our markers are swapped for characters that no note has.

import type {BuildCtx} from '@quartz-community/types'
import {pluginsOf} from '../order.js'
import {isMarkerLike} from './markers.js'

const sparedSigns = '\uFDD0\uFDD0'
/** Stands where a comment has taken the first signs of a marker for its end. */
const brokenMarker = '\uFDD1'
const comment = /%%[\s\S]*?%%/g
const restOfMarker = /^[ \t]*col-(?:start|break|end)\b.*%%[ \t]*$/i
const mermaidFence = /^[ \t>]*(`{3,}|~{3,})mermaid\b[\s\S]*?\1/gm
const columnMarkerLine = /^[ \t>]*%%[ \t]*col-/im

const checked = new WeakSet<object>()

/** Makes each transformer that strips comments from the text leave our markers. */
export function spareMarkers(context: BuildCtx): void {
  for (const transformer of pluginsOf(context).transformers ?? []) {
    if (checked.has(transformer)) continue
    checked.add(transformer)
    const strip = transformer.textTransform?.bind(transformer)
    if (strip?.(context, '%%a%%') === '')
      transformer.textTransform = (later, text) => strip(later, withSparedMarkers(String(text)))
  }
}

function withSparedMarkers(source: string): string {
  // In Mermaid one `%%` is a comment, and Quartz would take all from there to the next marker.
  const text = columnMarkerLine.test(source) ? source.replace(mermaidFence, spareLastSigns) : source
  return text.replace(comment, (found, offset: number) => {
    if (isMarkerLike(found)) return found.replaceAll('%%', sparedSigns)
    const [restOfLine = ''] = text.slice(offset + found.length).split(/[\r\n]/, 1)
    return restOfMarker.test(restOfLine) ? found + brokenMarker : found
  })
}

function spareLastSigns(code: string): string {
  const parts = code.split('%%')
  return parts.length % 2 === 0
    ? `${parts.slice(0, -1).join('%%')}${sparedSigns}${parts.at(-1)}`
    : code
}

export function hasSparedMarkers(text: string): boolean {
  return text.includes(sparedSigns) || text.includes(brokenMarker)
}

/** The text with its markers as they were typed, and the first line where a comment has broken one. */
export function restoreMarkers(spared: string): {text: string; brokenLine: number | undefined} {
  const [above = '', below] = spared.split(brokenMarker, 2)
  return {
    text: spared.replaceAll(sparedSigns, '%%').replaceAll(brokenMarker, ''),
    brokenLine: below === undefined ? undefined : above.split('\n').length
  }
}
