import {basename, dirname, join, relative, resolve} from 'node:path'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {Failure, report} from '../failure.js'
import {statOf, targetOf} from '../files/paths.js'
import {readNote} from '../files/read.js'
import {Vault} from '../files/vault.js'
import {counted, draftsLeftOut, printMessages} from '../messages.js'
import {attemptPage, type RunSettings} from '../output/html.js'
import {stamped} from '../output/stamp.js'
import {writeText} from '../output/write.js'
import {stringify} from '../page/render-page.js'
import {urlOf} from '../page/urls.js'
import {contentsPage, linkToContents} from './contents.js'
import {SiteFolder} from './folder.js'
import {relink, type Site} from './links.js'
import {progressOf} from './progress.js'
import {findSources} from './sources.js'
import {withdrawDrafts} from './withdraw-drafts.js'

/** Writes a page for each note, the files that the pages use, and a list of them. Gives the exit code. */
export async function buildSite(
  inputs: string[],
  outputName: string,
  isFragment: boolean,
  settings: RunSettings
): Promise<number> {
  const output = resolve(outputName)
  const sources = findSources(inputs, settings.hasDrafts, say)
  const {root, notes, drafts} = sources
  const progress = progressOf(notes.length)
  const folder = new SiteFolder(output, sources, isFragment, say)
  // A note and a link to it have one page.
  const pageByTarget = new Map(Array.from(folder.pages, ([note, page]) => [targetOf(note), page]))
  const isOutput = (path: string): boolean => folder.isOutput(path)
  const site: Site = {root, vault: Vault.around(root).afresh(isOutput), isOutput, placeOf}
  let failures = sources.failures.map(report).length

  await claimLinkedHomePage()
  const contents = folder.claimContents()
  const written: string[] = []
  for (const [index, [note, page]] of [...folder.pages].entries()) {
    progress.show(index + 1, note)
    await writePage(note, page).catch(fail)
  }
  await folder.copyAttachments(fail)
  withdrawDrafts(folder, {output, drafts, written, contents, say, fail})
  await folder.saveRecord().catch(fail)
  progress.clear()
  for (const page of folder.leftovers())
    if (page !== contents)
      say(`${relative('', page)} is left from an earlier run, so delete it unless it is wanted`)
  const list = contentsPage(basename(root) || 'Notes', written, output, settings.css)
  await writeText(contents, stamped(stringify(list)))
  const leftOut = drafts.length > 0 ? ` ${draftsLeftOut(drafts.length)}` : ''
  say(
    `Wrote ${counted(written.length, 'page')} and ${counted(folder.attachments.size, 'other file')}.${leftOut} Open ${relative('', contents)}`
  )
  return failures > 0 ? 1 : 0

  /** The author's `index.html` comes before our list, whose name every page needs. */
  async function claimLinkedHomePage(): Promise<void> {
    const home = join(root, 'index.html')
    if (!statOf(home) || isOutput(home)) return
    const placeOfHome: Site['placeOf'] = (source) => (source === home ? placeOf(home) : undefined)
    for (const note of notes) {
      try {
        const {file, text} = await readNote(note)
        if (text.includes('index.html'))
          htmlOf(file, (tree) => relink(tree, note, {...site, placeOf: placeOfHome}))
      } catch (error) {
        // It is reported when the page is written.
        if (!(error instanceof Failure)) throw error
      }
    }
  }

  async function writePage(note: string, page: string): Promise<void> {
    const {file} = await readNote(note)
    const html = htmlOf(file, (tree) => {
      relink(tree, note, site)
      linkToContents(tree, urlOf(contents, dirname(page)))
    })
    if (file.messages.length > 0) progress.clear()
    printMessages(file)
    if (html === undefined) {
      failures++
      return
    }
    await writeText(page, stamped(html))
    written.push(page)
  }

  function htmlOf(file: VFile, finish: (tree: Root) => void): string | undefined {
    return attemptPage(file, {
      isFragment,
      settings,
      vault: site.vault,
      mayEmbed: (note) => pageByTarget.has(targetOf(note)),
      pathFor: (note) => note,
      finish
    })
  }

  function placeOf(source: string): string | undefined {
    const path =
      pageByTarget.get(targetOf(source)) ??
      (sources.isAttachment(source) ? folder.claimAttachment(source) : undefined)
    return path && join(root, relative(output, path))
  }

  function say(message: string): void {
    progress.clear()
    console.error(message)
  }

  function fail(error: unknown): void {
    progress.clear()
    failures += report(error)
  }
}
