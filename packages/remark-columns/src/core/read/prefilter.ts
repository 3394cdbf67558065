// Most notes have none of our syntax, and a look at their text takes a small part of the time that
// parsing does. Each of these tests may say yes wrongly, and never no.

import {afterPrefix} from '../model/prefixes.js'
import {anyOf, type Grammar} from './grammar.js'
import type {NearMiss, SyntaxReader} from './syntax-reader.js'

/** A callout that is no region gets a message only if quotes are this deep. */
const pastDepthLimit = /(?:>[^>\n]{0,8}){64}/
const openAttributes = /^[:：]{3}[^}]*$/

/** Whether a note may have a block of ours, or a callout of ours, which may have lazy lines. */
export function mayHaveBlocks(markdown: string, {blocks, ownsCallout}: Grammar): boolean {
  return blocks.someLine(
    markdown.replace(/^\uFEFF/, ''),
    (text) => blocks.couldStart(text, false) || openAttributes.test(text) || ownsCallout(text)
  )
}

/** Makes a test of whether we may change a note or warn of it. With `only`, whether we may warn of it. */
export function prefilterOf(grammar: Grammar): (markdown: string, only?: 'warnings') => boolean {
  const {readers, nearMiss} = grammar
  const readsLines = ({markers, blocks}: SyntaxReader): boolean => Boolean(markers ?? blocks)
  const patterns = readers.flatMap((reader) => reader.mayMatch ?? (readsLines(reader) ? /^/ : []))
  // One pass rules out most notes.
  const mayMatchAny = anyOf([...patterns, nearMiss.mayMatch], 'im')
  const mayRewrite = anyOf(
    readers.flatMap((reader) => (readsLines(reader) ? [] : (reader.mayMatch ?? []))),
    'im'
  )
  const withoutCallouts = {...grammar, ownsCallout: () => false}

  return (markdown, only) =>
    mayMatchAny.test(markdown) &&
    (mayHaveBlocks(markdown, only && !pastDepthLimit.test(markdown) ? withoutCallouts : grammar) ||
      mayRewrite.test(markdown) ||
      mayHaveNearMiss(markdown, nearMiss))
}

function mayHaveNearMiss(markdown: string, {mayMatch, guess}: NearMiss): boolean {
  if (!mayMatch.test(markdown)) return false
  return markdown.split(/[\r\n]/).some((line) => {
    if (!mayMatch.test(line)) return false
    // A text node may start or end anywhere in its line.
    const pieces = line.split(/[*_`~[\]()<>&|{}$]|^#+ /)
    const starts = Array.from(line.matchAll(/[^\w\s]/g), ({index}) => line.slice(index, index + 80))
    return [afterPrefix(line), ...pieces, ...starts].some(
      (text) => mayMatch.test(text) && guess(text.trim())
    )
  })
}
