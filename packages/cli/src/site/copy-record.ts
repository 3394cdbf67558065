import {createHash} from 'node:crypto'
import {closeSync, openSync, readSync} from 'node:fs'
import {join, relative, sep} from 'node:path'
import {statOf} from '../files/paths.js'
import {textAt} from '../output/authorship.js'
import {firstNumbered} from '../output/names.js'
import {writeText} from '../output/write.js'

const generator = 'markdown-columns'

/** The files that were copied into a site, with their checksums. A copy cannot carry a stamp. */
export class CopyRecord {
  readonly #output: string
  readonly #path: string
  readonly #checksums: Map<string, unknown>

  constructor(output: string) {
    const path = join(output, `.${generator}.json`)
    const isUsable = (each: string): boolean => {
      const stats = statOf(each, {followsLink: false})
      return !stats || (stats.isFile() && checksumsIn(each) !== undefined)
    }
    this.#output = output
    this.#path = isUsable(path) ? path : firstNumbered(path, isUsable)
    this.#checksums = checksumsIn(this.#path) ?? new Map()
  }

  lists(path: string): boolean {
    return this.#checksums.has(this.#nameOf(path))
  }

  /** Whether a file is a copy that nobody has changed. */
  isIntact(path: string): boolean {
    return (
      this.lists(path) &&
      statOf(path, {followsLink: false})?.isFile() === true &&
      this.#checksums.get(this.#nameOf(path)) === checksumOf(path)
    )
  }

  add(path: string): void {
    this.#checksums.set(this.#nameOf(path), checksumOf(path))
  }

  async save(): Promise<void> {
    if (this.#checksums.size === 0) return
    const kept = [...this.#checksums].filter(([name]) => statOf(join(this.#output, name)))
    const record = {generator, copies: Object.fromEntries(kept)}
    await writeText(this.#path, `${JSON.stringify(record, undefined, 2)}\n`)
  }

  #nameOf(path: string): string {
    return relative(this.#output, path).split(sep).join('/')
  }
}

export function haveSameContent(left: string, right: string): boolean {
  const stats = statOf(left)
  if (!stats?.isFile() || stats.size !== statOf(right)?.size) return false
  const checksum = checksumOf(left)
  return checksum !== undefined && checksum === checksumOf(right)
}

function checksumsIn(path: string): Map<string, unknown> | undefined {
  try {
    const record = JSON.parse(textAt(path) ?? '') as {generator?: unknown; copies: object}
    return record.generator === generator ? new Map(Object.entries(record.copies)) : undefined
  } catch {
    return undefined
  }
}

/** Reads in pieces, as a film may not fit in memory. */
function checksumOf(path: string): string | undefined {
  const hash = createHash('sha256')
  const piece = Buffer.allocUnsafe(2 ** 16)
  let file: number | undefined
  try {
    file = openSync(path, 'r')
    for (let size = readSync(file, piece); size > 0; size = readSync(file, piece))
      hash.update(piece.subarray(0, size))
    return hash.digest('hex')
  } catch {
    return undefined
  } finally {
    if (file !== undefined) closeSync(file)
  }
}
