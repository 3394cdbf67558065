import {readFileSync} from 'node:fs'
import {buffer} from 'node:stream/consumers'
import {VFile} from 'vfile'
import {Failure} from '../failure.js'
import {type Decoded, decode} from './encoding.js'

export const stdin = '-'

interface ReadNote extends Decoded {
  file: VFile
}

export async function readNote(path: string): Promise<ReadNote> {
  const name = path === stdin ? 'stdin' : path
  let bytes: Buffer
  try {
    // For many small files, waiting on each would take longer than reading it.
    bytes = path === stdin ? await buffer(process.stdin) : readFileSync(path)
  } catch (error) {
    throw Failure.ofSystem('read', name, error)
  }
  const decoded = decodeOrFail(bytes, name)
  const value = decoded.text
  return {...decoded, file: new VFile(path === stdin ? {value} : {path, value})}
}

/** The text of a file that a flag names. Without it, the command is wrong. */
export function readFlagFile(path: string): string {
  try {
    return decodeOrFail(readFileSync(path), path).text
  } catch (error) {
    throw (
      error instanceof Failure ? error : Failure.ofSystem('read', path, error)
    ).asWrongCommand()
  }
}

function decodeOrFail(bytes: Buffer, name: string): Decoded {
  const decoded = decode(bytes)
  if (typeof decoded === 'string')
    throw new Failure(`cannot read ${name}: ${decoded}, so save it as UTF-8`)
  return decoded
}
