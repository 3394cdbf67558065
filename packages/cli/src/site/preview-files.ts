import {dirname, join, relative, resolve} from 'node:path'
import {isDraft} from '../files/drafts.js'
import {noteExtension} from '../files/find.js'
import {identityOf, isServable, isVisibleIn, targetOf} from '../files/paths.js'
import {Vault} from '../files/vault.js'
import {isOurPage} from '../output/authorship.js'
import {noteOfPage} from './links.js'

// No file of the note's folder is served under a name that starts with a dot.
const elsewhere = '.vault'
/** What editors and version control add to the name of a file that they keep a copy of. */
const backupEnding = /(?:\.~\d+~|[~#]|\.(?:bak|backup|old|orig|save|tmp|swp)\d*)+$/i

interface Served {
  source: string
  /** A note is only ever served as its page, since its source holds its comments. */
  isNote: boolean
}

/** Which files a preview serves, and where. A place is a URL, as a path below the note's folder. */
export class PreviewFiles {
  readonly root: string
  readonly #note: string
  readonly #vaultRoot: string
  readonly #hasDrafts: boolean
  /** The files outside the folder that a page has used, by their place. */
  readonly #used = new Map<string, string>()

  constructor(note: string, hasDrafts: boolean) {
    this.#note = resolve(note)
    this.root = dirname(this.#note)
    this.#vaultRoot = Vault.around(this.root).root
    this.#hasDrafts = hasDrafts
  }

  at(place: string): Served | undefined {
    const used = this.#used.get(place)
    // It may have become a link since.
    if (used) return this.#isVaultFile(used) ? {source: used, isNote: false} : undefined
    const source = this.#noteOfPage(place) ?? place
    if (!isServable(source, this.root)) return
    const note = this.#noteIn(source)
    if (!note) return isBackupOfNote(source) ? undefined : {source, isNote: false}
    return this.#mayShow(note) ? {source: note, isNote: true} : undefined
  }

  placeOf(source: string): string | undefined {
    if (!isVisibleIn(source, this.root) || !isServable(source, this.root))
      return this.#placeElsewhere(source)
    if (!this.at(source)) return
    if (!noteExtension.test(source)) return source
    const page = source.replace(noteExtension, '.html')
    return this.#noteOfPage(page) === source ? page : `${source}.html`
  }

  #placeElsewhere(source: string): string | undefined {
    if (!this.#isVaultFile(source)) return
    const place = join(this.root, elsewhere, relative(targetOf(this.#vaultRoot), targetOf(source)))
    this.#used.set(place, source)
    return place
  }

  #isVaultFile(path: string): boolean {
    return isServable(path, this.#vaultRoot) && !this.#noteIn(path) && !isBackupOfNote(path)
  }

  /** A note is served as `a.html`, and as `a.md.html` for when another file has that name. */
  #noteOfPage(place: string): string | undefined {
    const named = place.replace(/\.html$/, '')
    return named !== place && noteExtension.test(named) && isServable(named, this.root)
      ? named
      : noteOfPage(place, isOurPage)
  }

  /** The note that a file is, under whatever name. */
  #noteIn(path: string): string | undefined {
    if (noteExtension.test(path)) return path
    if (this.#isPreviewed(path)) return this.#note
    const target = join(this.root, relative(targetOf(this.root), targetOf(path)))
    return noteExtension.test(target) ? target : undefined
  }

  #mayShow(note: string): boolean {
    return this.#hasDrafts || this.#isPreviewed(note) || !isDraft(note)
  }

  #isPreviewed(path: string): boolean {
    return identityOf(path) === identityOf(this.#note)
  }
}

function isBackupOfNote(path: string): boolean {
  return noteExtension.test(targetOf(path).replace(backupEnding, ''))
}
