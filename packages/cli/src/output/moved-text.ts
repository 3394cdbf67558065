// A note that is gone may have been renamed, moved or merged into another, and may hide its text there.
// Nothing records that, so such a note is known by the phrases that it shares with the old page.

import {basename} from 'node:path'
import {statOf} from '../files/paths.js'
import {readLoosely} from '../files/read.js'
import {resolve} from '../io.js'
import {clausesOfPage, wordsOf} from '../words.js'
import {textAt} from './authorship.js'
import type {Entry, OutputRecord} from './record.js'

/** A successor has this share of a page's phrases, or this many of them in a row. */
const least = {share: 1 / 3, inRow: 8}
/** Notes from one template are all alike. */
const mostSuccessors = 3

interface Orphan {
  path: string
  phrases: string[]
  /** Each with the phrases that it has, the likeliest first. */
  successors: Array<{note: string; shared: string[]}>
}

/** The old pages with a phrase that is now in another note, and is not on that note's page. */
export function pagesWithMovedText(
  leftovers: Array<[path: string, entry: Entry]>,
  notes: string[],
  record: OutputRecord
): Set<string> {
  const orphans = leftovers.filter(([, entry]) => hasLostNote(entry)).map(orphanOf)
  if (orphans.length === 0) return new Set()
  const pages = record.pagesByNote()
  const all = notes.map((note) => resolve(note))
  // Of two that are equally likely, the one with no page comes first.
  findSuccessors(
    orphans,
    all.sort((left, right) => Number(pages.has(left)) - Number(pages.has(right)))
  )
  return new Set(orphans.filter(isHiddenNow).map(({path}) => path))

  function isHiddenNow({successors}: Orphan): boolean {
    if (successors[0] && !pages.has(successors[0].note)) return true
    const today = successors.flatMap(({note}) => pages.get(note) ?? [])
    const shown = new Set(today.flatMap(phrasesShownAt))
    return successors.some(({shared}) => shared.some((phrase) => !shown.has(phrase)))
  }
}

function hasLostNote(entry: Entry): boolean {
  if (entry.isCopy || entry.isHidden) return false
  // Earlier releases recorded neither. The list of pages has no source, and an empty list of embeds.
  return (!entry.source && !entry.embeds) || originsOf(entry).some((path) => !statOf(path))
}

function originsOf({source, embeds = [], includes = []}: Entry): string[] {
  return [source ?? [], embeds, includes].flat()
}

/** It has the phrases that do not come from a file that is still there. */
function orphanOf([path, entry]: [string, Entry]): Orphan {
  const others = originsOf(entry)
    .filter((origin) => statOf(origin))
    .map(phrasesOfNote)
  // The note's old name may be the page's heading.
  const name = String(wordsOf(basename(path, '.html')))
  const phrases = clausesOfPage(textAt(path) ?? '')
    .filter((words) => String(words) !== name)
    .flatMap((words) => (words.length > 1 ? pairsOf(words) : words))
    .filter((phrase) => !others.some((other) => other.has(phrase)))
  return {path, phrases, successors: []}
}

/** Reads each note once, however many pages there are. */
function findSuccessors(orphans: Orphan[], notes: string[]): void {
  const byPhrase = new Map<string, Set<Orphan>>()
  for (const orphan of orphans)
    for (const phrase of orphan.phrases)
      byPhrase.set(phrase, (byPhrase.get(phrase) ?? new Set<Orphan>()).add(orphan))

  for (const note of notes) {
    const inNote = phrasesOfNote(note)
    const candidates = new Set<Orphan>()
    for (const phrase of inNote)
      for (const orphan of byPhrase.get(phrase) ?? []) candidates.add(orphan)
    for (const {phrases, successors} of candidates) {
      const shared = sharedBeyondChance(phrases, inNote)
      if (!shared) continue
      successors.push({note, shared})
      successors
        .sort((left, right) => right.shared.length - left.shared.length)
        .splice(mostSuccessors)
    }
  }
}

function sharedBeyondChance(phrases: string[], inNote: Set<string>): string[] | undefined {
  const shared: string[] = []
  let [inRow, mostInRow] = [0, 0]
  for (const phrase of phrases) {
    inRow = inNote.has(phrase) ? inRow + 1 : 0
    if (inRow > 0) shared.push(phrase)
    mostInRow = Math.max(mostInRow, inRow)
  }
  if (shared.length >= least.share * phrases.length || mostInRow >= least.inRow) return shared
}

function phrasesOfNote(note: string): Set<string> {
  const {text} = readLoosely(note)
  // A comment can start inside what was one word.
  const readings = new Set([text, text.replaceAll('%%', '')])
  return new Set([...readings].flatMap((reading) => wordsAndPairsOf(wordsOf(reading))))
}

/** As in a note, they run on from one clause to the next, with and without the addresses between. */
function phrasesShownAt(page: string): string[] {
  const html = textAt(page) ?? ''
  const readings = [html, html.replace(/<(?:a|img)\b[^<>]*>/g, '\n')]
  return readings.flatMap((reading) => wordsAndPairsOf(clausesOfPage(reading).flat()))
}

function wordsAndPairsOf(words: string[]): string[] {
  return words.concat(pairsOf(words))
}

function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, index) => `${words[index]} ${word}`)
}
