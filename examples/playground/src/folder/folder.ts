import {baseOf, Names} from './names.js'

const reasons = new Map([
  ['NotAllowedError', 'the browser has no permission for the folder. Try again, and allow it'],
  ['NotFoundError', 'the file or its folder is no longer there'],
  ['QuotaExceededError', 'the disk is full'],
  ['NoModificationAllowedError', 'the file is read-only, or another program is using it'],
  ['TypeMismatchError', 'a folder has that name, or a file has the name of its folder']
])

/** Why the disk refused, as the end of a sentence. */
export function reasonOf(error: unknown): string {
  const {name, message} = error as Error
  return reasons.get(name) ?? message.replace(/\.$/, '')
}

/** A folder on the author's disk. Paths in it have slashes, and none at the start. */
export class Folder {
  /** It names the folder in stored drafts, as two folders can have one name. */
  readonly id: string
  readonly handle: FileSystemDirectoryHandle
  names = new Names([])
  /** Whether a line break in a note is a break, as it is in an Obsidian vault by default. */
  hasBreaks = false

  constructor(id: string, handle: FileSystemDirectoryHandle) {
    this.id = id
    this.handle = handle
  }

  async isReadable(): Promise<boolean> {
    return ((await this.handle.queryPermission?.({mode: 'read'})) ?? 'granted') === 'granted'
  }

  /** The browser asks if it must, which it does only just after a click or a key. */
  async permit(mode: 'read' | 'readwrite'): Promise<void> {
    if ((await this.handle.queryPermission?.({mode})) === 'granted') return
    const state = (await this.handle.requestPermission?.({mode})) ?? 'granted'
    if (state !== 'granted') throw new DOMException('Refused', 'NotAllowedError')
  }

  /** Lists its files afresh. */
  async scan(): Promise<void> {
    this.names = new Names(await pathsIn(this.handle, ''))
    const isVault = await this.#folderOf('.obsidian/app.json').then(Boolean, () => false)
    const settings = await this.bytesOf('.obsidian/app.json').catch(() => undefined)
    this.hasBreaks =
      isVault && !/"strictLineBreaks"\s*:\s*true/.test(new TextDecoder().decode(settings))
  }

  /** Nothing if there is no such file. */
  async fileAt(path: string): Promise<File | undefined> {
    try {
      return await (await (await this.#folderOf(path)).getFileHandle(baseOf(path))).getFile()
    } catch (error) {
      if ((error as Error).name !== 'NotFoundError') throw error
    }
  }

  async bytesOf(path: string): Promise<Uint8Array | undefined> {
    const file = await this.fileAt(path)
    return file && new Uint8Array(await file.arrayBuffer())
  }

  /**
   * Writes what `contentFor` makes of the bytes that the file has now, unless that is nothing. No
   * other tab can write between the look and the write.
   */
  async update(
    path: string,
    contentFor: (bytes: Uint8Array | undefined) => Blob | Uint8Array<ArrayBuffer> | undefined
  ): Promise<boolean> {
    return await navigator.locks.request('columns-playground-write', async () => {
      const bytes = await this.bytesOf(path)
      const content = contentFor(bytes)
      if (!content) return false
      const parent = await this.#folderOf(path, true)
      const file = await parent.getFileHandle(baseOf(path), {create: true})
      let stream: FileSystemWritableFileStream | undefined
      try {
        // The browser writes a copy, which takes the file's place when it is closed.
        stream = await file.createWritable()
        await stream.write(content)
        await stream.close()
      } catch (error) {
        await stream?.abort().catch(() => undefined)
        if (!bytes) await parent.removeEntry(baseOf(path)).catch(() => undefined)
        throw error
      }
      if (!this.names.paths.includes(path)) this.names = new Names([...this.names.paths, path])
      return true
    })
  }

  async #folderOf(path: string, create = false): Promise<FileSystemDirectoryHandle> {
    let folder = this.handle
    for (const name of path.split('/').slice(0, -1))
      folder = await folder.getDirectoryHandle(name, {create})
    return folder
  }
}

async function pathsIn(folder: FileSystemDirectoryHandle, prefix: string): Promise<string[]> {
  const files: string[] = []
  const below: Array<Promise<string[]>> = []
  for await (const entry of folder.values()) {
    // `.crswap` is the copy that Chromium is writing.
    if (/^\.|^node_modules$|\.crswap$/.test(entry.name)) continue
    if (entry.kind === 'file') files.push(prefix + entry.name)
    // One folder that cannot be read does not close the others.
    else below.push(pathsIn(entry, `${prefix}${entry.name}/`).catch(() => []))
  }
  return files.concat((await Promise.all(below)).flat())
}
