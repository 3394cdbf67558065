import {join, relative} from 'node:path'
import {noteExtension} from '../files/find.js'
import {identityOf, isVisibleIn, statOf, targetOf} from '../files/paths.js'
import {isOurPage, obstacleAt, textAt} from '../output/authorship.js'
import {OutputNames, pathsOfDrafts, type Wish} from '../output/names.js'
import {isUnstampedPage} from '../output/unstamped.js'
import {type DraftPage, draftPageAt} from '../output/withdraw.js'
import {writeCopy} from '../output/write.js'
import {pagesListedIn} from './contents.js'
import {CopyRecord, haveSameContent} from './copy-record.js'
import type {Sources} from './sources.js'

const contentsNames = ['index.html', '_notes.html']

/** The folder that a site is written to: which files there are ours, and where each new one goes. */
export class SiteFolder {
  /** By the path of the note. */
  readonly pages: Map<string, string>
  /** By the path of the original. */
  readonly attachments = new Map<string, string>()
  /** What was in the places of the drafts' pages before this run. */
  readonly draftPages: DraftPage[]
  readonly #output: string
  readonly #root: string
  readonly #isFragment: boolean
  readonly #names: OutputNames
  readonly #record: CopyRecord
  /** The pages that the last run listed. */
  readonly #listed: string[]
  /** The pages that version 0.1.0 listed, if it was the last to write here. */
  readonly #unstamped: Set<string>

  constructor(
    output: string,
    sources: Sources,
    isFragment: boolean,
    say: (message: string) => void
  ) {
    const {root, notes, all} = sources
    this.#output = output
    this.#root = root
    this.#isFragment = isFragment
    this.#names = new OutputNames(all, say)
    this.#record = new CopyRecord(output)
    const lists = contentsNames
      .map((name) => join(output, name))
      .filter(isOurPage)
      .map((path) => textAt(path) ?? '')
    const pagesOf = (list: string): string[] => pagesListedIn(list, output)
    this.#listed = lists.flatMap(pagesOf)
    this.#unstamped = new Set(lists.filter(isUnstampedPage).flatMap(pagesOf))
    const wishOf = (note: string): Wish => ({
      label: `the page of ${note}`,
      path: `${this.mirrorOf(note).replace(noteExtension, '')}.html`,
      obstacleAt: (path) => this.#obstacleAt(path)
    })
    const listed = new Set(this.#listed)
    this.draftPages = pathsOfDrafts(sources, wishOf).flatMap(
      (path) => draftPageAt(path, listed.has(path)) ?? []
    )
    const paths = this.#names.claimAll(notes.map(wishOf))
    this.pages = new Map(notes.map((note, index) => [note, paths[index] as string]))
  }

  /** The path here that matches one among the sources. */
  mirrorOf(source: string): string {
    return join(this.#output, relative(this.#root, source))
  }

  /** Whether a file is an earlier run's. It is no source, even where the site is among the notes. */
  isOutput(path: string): boolean {
    const folder = targetOf(this.#output)
    if (!statOf(path) || !isVisibleIn(targetOf(path), folder)) return false
    const here = join(this.#output, relative(folder, targetOf(path)))
    return (
      isOurPage(here) ||
      this.#record.isIntact(here) ||
      (this.#unstamped.has(here) && !this.#obstacleAt(here))
    )
  }

  isIntactCopy(path: string): boolean {
    return this.#record.isIntact(path)
  }

  /** The last run's pages that this one has no note for, and that still show what the note held. */
  leftovers(): string[] {
    const current = new Set([...this.pages.values(), ...this.attachments.values()].map(identityOf))
    const ofDrafts = new Set(this.draftPages.map(({path}) => path))
    return [...new Set(this.#listed)].filter(
      (page) =>
        !ofDrafts.has(page) &&
        statOf(page) &&
        !current.has(identityOf(page)) &&
        !this.#obstacleAt(page)
    )
  }

  claimContents(): string {
    const paths = contentsNames.map((name) => join(this.#output, name))
    // A note named `index` is the usual way to have a home page, and needs no warning.
    const hasIndex = [...this.pages.values()].some(
      (page) => relative(this.#output, page).toLowerCase() === contentsNames[0]
    )
    const [path = '', ...others] = paths.slice(hasIndex ? 1 : 0)
    return this.#names.claim(
      {label: 'the list of pages', path, obstacleAt: (each) => this.#obstacleAt(each)},
      others
    )
  }

  claimAttachment(source: string): string {
    const path =
      this.attachments.get(source) ??
      this.#names.claim({
        label: `the copy of ${relative('', source)}`,
        path: this.mirrorOf(source),
        // A file that has the content already serves as it is, whoever wrote it.
        obstacleAt: (each) =>
          isSameFile(source, each) || haveSameContent(source, each)
            ? undefined
            : this.#obstacleAt(each)
      })
    this.attachments.set(source, path)
    return path
  }

  async copyAttachments(fail: (error: unknown) => void): Promise<void> {
    for (const [source, path] of this.attachments) await this.#copy(source, path).catch(fail)
  }

  /** It comes last, so that it names no file that was removed. */
  saveRecord(): Promise<void> {
    return this.#record.save()
  }

  async #copy(source: string, path: string): Promise<void> {
    if (isSameFile(source, path)) return
    if (!haveSameContent(source, path)) await writeCopy(source, path)
    // Version 0.1.0 kept no record of its copies. Elsewhere, an equal file is someone's own.
    else if (!this.#record.lists(path) && this.#unstamped.size === 0) return
    this.#record.add(path)
  }

  #obstacleAt(path: string): string | undefined {
    if (this.#record.isIntact(path)) return
    const isListed = (text: string): boolean =>
      this.#unstamped.has(path) && !/^\s*<(?:!doctype|html)/i.test(text)
    const obstacle = obstacleAt(path, this.#isFragment ? isListed : undefined)
    return obstacle && this.#record.lists(path) ? 'was edited after it was copied' : obstacle
  }
}

function isSameFile(left: string, right: string): boolean {
  return identityOf(left) === identityOf(right)
}
