export const imageTypes = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif'],
  ['bmp', 'image/bmp'],
  ['svg', 'image/svg+xml']
])

const order = new Intl.Collator(undefined, {numeric: true})

export const extensionOf = (path: string): string =>
  /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? ''
export const isImage = (path: string): boolean => imageTypes.has(extensionOf(path))
export const isNote = (path: string): boolean => /\.(?:md|markdown|qmd|rmd)$/i.test(path)
export const baseOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)
/** With its slash, so that a name can follow. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1)
/** Obsidian minds neither case nor how an accent is encoded. */
export const fold = (name: string): string => name.normalize().toLowerCase()

/** The file that a URL names, unless it leads to another site. */
export function nameInUrl(url: string): string | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return
  const path = url.replace(/[?#].*/, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** The paths of a folder's files, and the names that links know them by. */
export class Names {
  readonly paths: string[]
  readonly #byName = new Map<string, string[]>()

  constructor(paths: string[]) {
    this.paths = paths.toSorted(order.compare)
    const depthOf = (path: string): number => path.split('/').length
    for (const path of this.paths.toSorted((one, other) => depthOf(one) - depthOf(other))) {
      const namesakes = this.#namesakes(path)
      namesakes.push(path)
      this.#byName.set(fold(baseOf(path)), namesakes)
    }
  }

  /** As the command does: beside the note, from the root, or the shallowest file whose path ends so. */
  find(name: string, note = ''): string | undefined {
    return this.#findFile(name, note) ?? this.#findFile(`${name}.md`, note)
  }

  has(name: string): boolean {
    return this.#namesakes(name).length > 0
  }

  /** As Obsidian writes them: the file's name, or its path if another file has that name too. */
  linkNames(note = ''): string[] {
    return this.paths.map((path) => {
      const isShared = this.#namesakes(path).length > 1
      const isShadowed = isShared && this.#at(folderOf(note) + path) !== undefined && folderOf(note)
      return (isShadowed ? `/${path}` : isShared ? path : baseOf(path)).replace(/\.md$/i, '')
    })
  }

  #findFile(name: string, note: string): string | undefined {
    if (name.startsWith('/')) return this.#at(name)
    return (
      this.#at(folderOf(note) + name) ??
      this.#at(name) ??
      this.#namesakes(name).find((path) => fold(path).endsWith(fold(`/${name}`)))
    )
  }

  #at(written: string): string | undefined {
    const parts: string[] = []
    for (const part of written.split('/')) {
      if (part === '..' && parts.pop() === undefined) return
      if (part !== '..' && part !== '.' && part !== '') parts.push(part)
    }
    const wanted = parts.join('/')
    const matches = this.#namesakes(wanted).filter((path) => fold(path) === fold(wanted))
    return matches.find((path) => path === wanted) ?? matches[0]
  }

  #namesakes(path: string): string[] {
    return this.#byName.get(fold(baseOf(path))) ?? []
  }
}
