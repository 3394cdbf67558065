import {longestWord} from '../content/longest-word.js'
import type {Column} from './column.js'

/** Keeps a column as wide as the region asks, and as its longest word, which the sheet finds where it can. */
export function setLeastWidth(
  {element, css, settings, clips, padding}: Column,
  asked: string | undefined
): void {
  const sides = `2*${padding.start}`
  // The `::after` of these is not free, or is no block.
  const isTaken = settings.separator || settings.separatorText || settings.stack
  if (clips || (asked && isTaken)) {
    const word = `${Math.min(10, Math.ceil(longestWord(element)))}em + ${sides}`
    css.set('min-width', `min(max(${asked ?? 'var(--md-columns-min-width,0px)'},${word}),100%)`)
  } else if (asked) {
    css.add('content', 'mdc-least')
    css.set('--mdc-least', asked)
    css.set('--mdc-inner', `calc(${asked} - ${sides})`)
  }
}
