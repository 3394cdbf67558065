import {join, sep} from 'node:path'
import {foldName, identityOf, isWithin, statOf} from '../files/paths.js'
import {relative, resolve} from '../io.js'
import {textAt} from './authorship.js'
import {checksumOf} from './checksum.js'
import {firstNumbered} from './names.js'
import {stampIn} from './stamp.js'
import {writeText} from './write.js'

const generator = 'markdown-columns'

/** What a file was made from, as absolute paths. */
export interface Origin {
  /** A page's note, or a copy's original. The list of pages has none. */
  source?: string | undefined
  /** The notes that a page shows parts of. It is missing where they are not known. */
  embeds?: string[] | undefined
  /** The files whose text a page includes. */
  includes?: string[] | undefined
  /** The notes and files that a page links to or shows. */
  links?: string[] | undefined
}

export interface Entry extends Origin {
  isCopy: boolean
  /** A copy's checksum or a page's stamp, if it had one when it was written. */
  checksum?: string | undefined
  /** It came from hidden content and could not be removed. Such an entry has no origin. */
  isHidden?: boolean | undefined
}

/**
 * The files that were written to a folder, and what each was made from. The record is published
 * with them. So it names only what is public, from the folder of the notes down, and has no
 * checksum of a note, against which a guess at a comment could be tested.
 */
export class OutputRecord {
  readonly output: string
  readonly root: string
  readonly #path: string | undefined
  readonly #entries = new Map<string, Entry>()
  readonly #written = new Set<string>()

  /** Unless it `isKept`, it starts empty and is not saved. */
  constructor(output: string, root: string, isKept = true) {
    this.output = resolve(output)
    this.root = root
    if (!isKept) return
    const path = join(this.output, `.${generator}.json`)
    const isUsable = (each: string): boolean => {
      const stats = statOf(each, {followsLink: false})
      return !stats || (stats.isFile() && tablesIn(each) !== undefined)
    }
    this.#path = isUsable(path) ? path : firstNumbered(path, isUsable)
    this.#load(tablesIn(this.#path))
  }

  get isKept(): boolean {
    return this.#path !== undefined
  }

  entryAt(path: string): Entry | undefined {
    return this.#entries.get(path)
  }

  /** Whether a file is a copy that nobody has changed. */
  isIntactCopy(path: string): boolean {
    const entry = this.#entries.get(path)
    return (
      entry?.isCopy === true &&
      entry.checksum !== undefined &&
      statOf(path, {followsLink: false})?.isFile() === true &&
      entry.checksum === checksumOf(path)
    )
  }

  /** Notes a file that an earlier run wrote. */
  set(path: string, entry: Entry): void {
    if (isWithin(path, this.output)) this.#entries.set(path, entry)
  }

  delete(path: string): void {
    this.#entries.delete(path)
  }

  /** Notes a page of this run. */
  addPage(path: string, text: string, origin: Origin): void {
    this.#written.add(path)
    this.set(path, {...origin, isCopy: false, checksum: stampIn(text)})
  }

  /** Notes a copy of this run. */
  addCopy(path: string, source: string): void {
    this.#written.add(path)
    this.set(path, {source, isCopy: true, checksum: checksumOf(path)})
  }

  /** Notes that this run needs a file, whether or not it can write it. */
  keep(path: string): void {
    this.#written.add(path)
  }

  isWritten(path: string): boolean {
    return this.#written.has(path)
  }

  /** The pages of this run. */
  pagesByNote(): Map<string | undefined, string> {
    const pages = [...this.#entries].filter(
      ([path, {isCopy}]) => !isCopy && this.#written.has(path)
    )
    return new Map(pages.map(([path, {source}]) => [source, path]))
  }

  /** The files that this run has not written. Those that are gone are forgotten. */
  leftovers(): Array<[path: string, entry: Entry]> {
    const others = [...this.#entries].filter(([path]) => !this.#written.has(path))
    // Where case does not count, a file of this run can have an older name too.
    const written = new Set(others.length > 0 ? Array.from(this.#written, nameOnDisk) : [])
    for (const [path] of others)
      if (!statOf(path)?.isFile() || written.has(nameOnDisk(path))) this.delete(path)
    return others.filter(([path]) => this.#entries.has(path))
  }

  async save(): Promise<void> {
    if (!this.#path || (this.#entries.size === 0 && !statOf(this.#path))) return
    const namesOf = (paths: string[] | undefined): string[] | undefined =>
      paths && [...new Set(paths.map((path) => nameIn(this.root, path)))].sort()
    const entries = Array.from(this.#entries, ([path, entry]) => ({
      ...entry,
      name: nameIn(this.output, path)
    })).sort((left, right) => (left.name < right.name ? -1 : 1))
    const copies = entries
      .filter(({isCopy}) => isCopy)
      .map((each) => [each.name, each.checksum ?? ''])
    const files = entries.map(
      ({name, isCopy, checksum, source, embeds, includes, links, isHidden}) => [
        name,
        {
          stamp: isCopy ? undefined : checksum,
          source: source && nameIn(this.root, source),
          embeds: namesOf(embeds),
          includes: includes?.length ? namesOf(includes) : undefined,
          links: namesOf(links),
          isHidden
        }
      ]
    )
    const record = {generator, copies: Object.fromEntries(copies), files: Object.fromEntries(files)}
    await writeText(this.#path, `${JSON.stringify(record, undefined, 2)}\n`)
  }

  #load(tables: Tables | undefined): void {
    if (!tables) return
    const {copies, files} = tables
    const textOf = (value: unknown): string | undefined =>
      typeof value === 'string' && value ? value : undefined
    const pathsOf = (value: unknown): string[] | undefined =>
      Array.isArray(value) ? value.map((name) => join(this.root, String(name))) : undefined
    for (const name of new Set([...copies.keys(), ...files.keys()])) {
      // A record of the second release has only the copies, which lie as their originals do.
      const file = (files.get(name) ?? {source: name}) as Record<string, unknown>
      const source = textOf(file.source)
      this.set(join(this.output, name), {
        isCopy: copies.has(name),
        checksum: textOf(copies.get(name) ?? file.stamp),
        source: source && join(this.root, source),
        embeds: pathsOf(file.embeds),
        includes: pathsOf(file.includes),
        links: pathsOf(file.links),
        isHidden: file.isHidden === true || undefined
      })
    }
  }
}

type Tables = Record<'copies' | 'files', Map<string, unknown>>

function tablesIn(path: string): Tables | undefined {
  try {
    const record = JSON.parse(textAt(path) ?? '') as {
      generator?: unknown
      copies: object
      files?: object
    }
    if (record.generator !== generator) return
    const {copies, files = {}} = record
    return {copies: new Map(Object.entries(copies)), files: new Map(Object.entries(files))}
  } catch {
    return undefined
  }
}

function nameIn(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/')
}

function nameOnDisk(path: string): string {
  return `${identityOf(path)} ${foldName(path)}`
}
