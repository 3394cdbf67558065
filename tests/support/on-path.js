import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'

/** Where the first of these programs is installed. */
export function onPath(...names) {
  const found = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path))
  if (!found) throw new Error(`Browser tests need ${names.join(' or ')} on PATH`)
  return found
}
