import {basename} from 'node:path'
import {foldName, statOf} from '../files/paths.js'
import {readLoosely} from '../files/read.js'
import {relative, resolve} from '../io.js'
import {tell} from '../notices.js'
import {withLibraries} from '../page/libraries.js'
import {wordsOf} from '../words.js'
import {textAt} from './authorship.js'
import {type CurrentRun, HiddenText} from './hidden-text.js'
import {pagesWithMovedText} from './moved-text.js'
import type {Entry, OutputRecord} from './record.js'
import {isOriginal, reasonToKeep, removeOutput} from './remove.js'
import {stampIn} from './stamp.js'

interface Run extends CurrentRun {
  isClean: boolean
  /** The file names in this run's links that led to nothing, or to something public. */
  linkedNames?: Set<string>
  /** The originals of this run's copies. */
  copied?: Iterable<string>
  /** Whether a file that is no note would still be copied, if a page used it. */
  mayCopy?(source: string): boolean
  fail(error: unknown): void
}

/**
 * Deals with each file of an earlier run that this one has not written. What came from content that
 * is now hidden is removed, and the rest only with `--clean`. All that stays is named.
 */
export async function settleLeftovers(record: OutputRecord, run: Run): Promise<void> {
  const {notes, selection, isClean, fail} = run
  const leftovers = record.leftovers()
  if (leftovers.length === 0) return
  const hiddenText = new HiddenText(run)
  const withMovedText = pagesWithMovedText(leftovers, notes, record)
  const current = new Set(notes.map((note) => resolve(note)))
  const withheldNames = new Set(notes.filter((note) => selection.withholds(note)).map(nameOf))
  /** What hidden pages used, and what is in view: today, or on the last good page of a failing note. */
  const used = {byHidden: new Set<string>(), inView: new Set(run.copied)}
  let wordsOfNotes: string[] | undefined

  for (const [path, entry] of leftovers.filter(([, {isCopy}]) => !isCopy)) {
    const cause = await withLibraries(() => causeForPage(path, entry))
    const hasFailed = entry.source !== undefined && current.has(entry.source)
    for (const link of entry.links ?? []) {
      if (cause) used.byHidden.add(link)
      else if (hasFailed) used.inView.add(link)
    }
    settle(path, entry, cause)
  }
  for (const [path, entry] of leftovers.filter(([, {isCopy}]) => isCopy)) {
    if (isOriginal(path, record)) record.delete(path)
    else settle(path, entry, causeForCopy(entry))
  }

  function causeForPage(path: string, entry: Entry): string | undefined {
    const {source, links = [], includes = [], isHidden} = entry
    if (isHidden || isWithheld(source)) return 'it came from content that is now left out'
    const html = textAt(path) ?? ''
    // A run that keeps no record may have written the page since.
    const embeds = stampIn(html) === entry.checksum ? entry.embeds : undefined
    if ([...(entry.embeds ?? []), ...links].some(isWithheld) || includes.some(isWithheldPart))
      return 'it shows or links to something that is now left out'
    if (withMovedText.has(path) || hiddenText.isIn(html, {source, embeds, includes}))
      return 'it may have text that is now hidden'
  }

  function causeForCopy({source, isHidden}: Entry): string | undefined {
    if (
      isHidden ||
      !source ||
      isWithheld(source) ||
      (statOf(source) && run.mayCopy?.(source) === false)
    )
      return 'its original is now left out'
    if (used.inView.has(source)) return
    // A link that is still shown, to an original that was deleted or moved, hides nothing.
    const isBroken = !statOf(source) && run.linkedNames?.has(nameOf(source))
    // A run that copies nothing cannot tell that a file is out of use.
    if (used.byHidden.has(source) || (run.copied && !isBroken && isMentioned(source)))
      return 'only content that is now left out uses it'
  }

  /** One that is gone may have been moved to where it is withheld. */
  function isWithheld(path: string | undefined): boolean {
    if (path === undefined) return false
    return selection.withholds(path) || (!statOf(path) && withheldNames.has(nameOf(path)))
  }

  function isWithheldPart(path: string): boolean {
    const namesakes = statOf(path) ? [] : notes.filter((note) => nameOf(note) === nameOf(path))
    return [path, ...namesakes].some((each) => selection.withholdsPart(resolve(each)))
  }

  /** No page uses the file, so a note that still has its name has it in a hidden part. */
  function isMentioned(source: string): boolean {
    const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `
    wordsOfNotes ??= notes.map((note) => spaced(readLoosely(note).text))
    const name = spaced(basename(source))
    return wordsOfNotes.some((words) => words.includes(name))
  }

  function settle(path: string, entry: Entry, cause: string | undefined): void {
    const {isCopy, checksum, source, embeds} = entry
    if (!cause && !record.isKept) return
    const name = relative('', path)
    const obstacle = reasonToKeep(path, record)
    // If it stays, the record must not go on naming what it came from.
    if (cause) record.set(path, {isCopy, checksum, isHidden: true})
    if (obstacle && cause) {
      tell({
        line: `${name} came from content that was then hidden, and is still there: it ${obstacle}. Delete it yourself`,
        kind: `# files came from content that was then hidden, and are still there: each ${obstacle}. Delete them yourself`,
        item: name,
        isEssential: true
      })
    } else if (obstacle) {
      tell({
        line: `${name} is left from an earlier run and ${obstacle}, so delete it unless it is wanted`,
        kind: `# files are left from an earlier run and each ${obstacle}, so delete them unless they are wanted`,
        item: name
      })
    } else if (cause || isClean) {
      try {
        removeOutput(path, record)
        const why = cause ?? 'it was left from an earlier run'
        const kind = `Removed # files, each because ${why}`
        // An old list of pages had nothing of the author's.
        if (source || !embeds)
          tell({line: `Removed ${name}: ${why}`, kind, item: name, isEssential: true})
      } catch (error) {
        fail(error)
      }
    } else {
      tell({
        line: `${name} is left from an earlier run: add --clean to remove it`,
        kind: '# files are left from an earlier run, and --clean removes them',
        item: name
      })
    }
  }
}

export function nameOf(path: string): string {
  return foldName(basename(path))
}
