import {dirname} from 'node:path'
import type {Failure} from '../failure.js'
import {noteExtension} from '../files/find.js'
import {commonFolder, isServable, isVisibleIn, statOf} from '../files/paths.js'
import {findPublicNotes, foldersAmong, leftOut} from '../files/public.js'

/** What a site is made from. */
export interface Sources {
  /** The folder that the site is a copy of. */
  root: string
  notes: string[]
  failures: Failure[]
  /** Whether a file that a page uses may be copied. */
  isAttachment(path: string): boolean
}

export function findSources(inputs: string[], say: (message: string) => void): Sources {
  const folders = foldersAmong(inputs)
  const {notes, failures} = findPublicNotes(inputs)
  const root = commonFolder([...folders, ...notes.map(dirname)])
  const refused = new Set<string>()

  return {
    root,
    notes: notes.filter((note) => isVisibleIn(note, root)),
    failures,
    isAttachment(path) {
      if (noteExtension.test(path) || !isVisibleIn(path, root) || !statOf(path)?.isFile())
        return false
      // With several folders, the root also holds what the user has not named.
      const bounds = folders.some((folder) => isVisibleIn(path, folder)) ? folders : [root]
      if (bounds.some((folder) => isServable(path, folder))) return true
      if (!refused.has(path)) say(leftOut(path))
      refused.add(path)
      return false
    }
  }
}
