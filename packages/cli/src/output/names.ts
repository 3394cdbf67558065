import {basename, dirname, extname, join, relative, resolve} from 'node:path'
import {foldName, identityOf, statOf, targetOf} from '../files/paths.js'
import type {PublicNotes} from '../files/public.js'

/** A file to be written. */
export interface Wish {
  /** What it is, as the user is told: `the page of a.md`. */
  label: string
  path: string
  /** Why the file that is at a path must stay. */
  obstacleAt(path: string): string | undefined
}

/** Gives out the paths of one run, so that no two outputs share one and none replaces an input. */
export class OutputNames {
  readonly #inputs: Set<string>
  readonly #given = new Map<string, Array<Pick<Wish, 'label' | 'path'>>>()
  readonly #say: (message: string) => void

  constructor(inputs: string[], say: (message: string) => void = console.error) {
    this.#inputs = new Set(inputs.map(identityOf))
    this.#say = say
  }

  /** Those that can have their own name get it first, so that `a-2.md` keeps `a-2.html`. */
  claimAll(wishes: Wish[]): string[] {
    for (const {path} of wishes) this.#reserveFoldersOf(path)
    return wishes
      .map((wish) => ({wish, path: this.#refusal(wish) ? undefined : this.#give(wish)}))
      .map(({wish, path}) => path ?? this.claim(wish))
  }

  /** The path that is wished for, or else the first free one of the others, `a-2.html` and so on. */
  claim(wish: Wish, others: string[] = []): string {
    const refusal = this.#refusal(wish)
    if (!refusal) return this.#give(wish)
    const isFree = (path: string): boolean => !this.#refusal({...wish, path})
    const path = others.find(isFree) ?? firstNumbered(others.at(-1) ?? wish.path, isFree)
    this.#say(
      `${relative('', wish.path)} ${refusal}, so ${wish.label} goes to ${relative('', path)}`
    )
    return this.#give({...wish, path})
  }

  #refusal({path, obstacleAt}: Wish): string | undefined {
    const identity = identityOf(path)
    if (this.#inputs.has(identity)) return 'is an input'
    // Two files that exist side by side show that this file system tells their names apart.
    const rival = this.#given
      .get(keyOf(path))
      ?.find((other) => !statOf(path) || identityOf(other.path) === identity)
    return rival ? `is taken by ${rival.label}` : obstacleAt(path)
  }

  #give({label, path}: Pick<Wish, 'label' | 'path'>): string {
    const key = keyOf(path)
    this.#given.set(key, [...(this.#given.get(key) ?? []), {label, path}])
    return path
  }

  #reserveFoldersOf(path: string): void {
    const folder = dirname(resolve(path))
    if (folder === path || statOf(folder) || this.#given.has(keyOf(folder))) return
    this.#give({label: 'a folder', path: folder})
    this.#reserveFoldersOf(folder)
  }
}

/** The paths that drafts would be given if they were rendered, and those that only they wish for. */
export function pathsOfDrafts(
  {all, drafts}: Pick<PublicNotes, 'all' | 'drafts'>,
  wishOf: (note: string) => Wish
): string[] {
  if (drafts.length === 0) return []
  const leftOut = new Set(drafts)
  const wanted = new Set(drafts.map((draft) => foldName(wishOf(draft).path)))
  // Only notes that compete for a draft's name or its numbered forms can change the outcome.
  const rivals = all.filter((note) => {
    const path = foldName(wishOf(note).path)
    return wanted.has(path) || wanted.has(path.replace(/-\d+(?=\.html$)/, ''))
  })
  const given = new OutputNames(drafts, () => undefined).claimAll(rivals.map(wishOf))
  const ofOthers = new Set(
    rivals.filter((note) => !leftOut.has(note)).map((note) => wishOf(note).path)
  )
  return [
    ...new Set([
      ...given.filter((_, index) => leftOut.has(rivals[index] as string)),
      ...drafts.map((draft) => wishOf(draft).path).filter((path) => !ofOthers.has(path))
    ])
  ]
}

export function firstNumbered(path: string, isFree: (path: string) => boolean): string {
  const extension = extname(path)
  for (let number = 2; ; number++) {
    const numbered = `${path.slice(0, path.length - extension.length)}-${number}${extension}`
    if (isFree(numbered)) return numbered
  }
}

/** The same for paths that may be one file, through a link to a folder or on another system. */
function keyOf(path: string): string {
  return foldName(join(realFolder(dirname(resolve(path))), basename(path)))
}

function realFolder(folder: string): string {
  const parent = dirname(folder)
  if (parent === folder || statOf(folder)) return targetOf(folder)
  return join(realFolder(parent), basename(folder))
}
