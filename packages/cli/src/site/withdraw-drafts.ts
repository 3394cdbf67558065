import {dirname, join, relative} from 'node:path'
import {identityOf} from '../files/paths.js'
import {decode} from '../notes/decode.js'
import {textAt} from '../output/authorship.js'
import {removeOutput, withdraw} from '../output/withdraw.js'
import type {SiteFolder} from './folder.js'

interface Run {
  output: string
  drafts: string[]
  /** The pages that it wrote. */
  written: string[]
  contents: string
  say(message: string): void
  fail(error: unknown): void
}

/** Takes out of a site what an earlier run published of notes that are now drafts. */
export function withdrawDrafts(folder: SiteFolder, run: Run): void {
  const {output, drafts, written, contents, say, fail} = run
  if (drafts.length === 0) return
  const current = new Set([...written, contents, ...folder.attachments.values()].map(identityOf))
  const isStale = (path: string): boolean => !current.has(identityOf(path))
  const attempt = (work: () => void): void => {
    try {
      work()
    } catch (error) {
      fail(error)
    }
  }

  for (const page of folder.draftPages)
    if (isStale(page.path)) attempt(() => withdraw(page, output, say))

  // A page that stays keeps its files: one that was edited, or the old page of a note that failed.
  const kept = new Set([
    ...folder.draftPages.flatMap(({path, html, obstacle}) => (obstacle ? usedBy(path, html) : [])),
    ...[...folder.pages.values()]
      .filter(isStale)
      .flatMap((path) => usedBy(path, textAt(path) ?? ''))
  ])
  const copies = new Set([
    ...folder.draftPages.flatMap(({path, html}) => usedBy(path, html)),
    // Earlier versions copied `.Rmd` notes as they were.
    ...drafts.map((draft) => folder.mirrorOf(draft))
  ])
  const sources = new Set(drafts.map(identityOf))
  for (const copy of copies) {
    if (kept.has(copy) || sources.has(identityOf(copy))) continue
    if (!isStale(copy) || !folder.isIntactCopy(copy)) continue
    attempt(() => {
      removeOutput(copy, output)
      say(`Removed ${relative('', copy)}: only a draft used it`)
    })
  }
}

/** The paths that a written page points to. Of what a URL of ours can hold, only `'` is escaped. */
function usedBy(page: string, html: string): string[] {
  const urls = html.replaceAll('&#x27;', "'").matchAll(/ (?:href|src|poster)="([^"#?]+)/g)
  return Array.from(urls, ([, url = '']) => join(dirname(page), decode(url)))
}
