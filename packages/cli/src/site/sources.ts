import {dirname} from 'node:path'
import {noteExtension} from '../files/find.js'
import {
  commonFolder,
  identityOf,
  isServable,
  isVisibleIn,
  statOf,
  targetOf
} from '../files/paths.js'
import {findPublicNotes, foldersAmong, leftOut, type PublicNotes} from '../files/public.js'

/** What a site is made from. */
export interface Sources extends PublicNotes {
  /** The folder that the site is a copy of. */
  root: string
  /** Whether a file that a page uses may be copied. */
  isAttachment(path: string): boolean
}

export function findSources(
  inputs: string[],
  hasDrafts: boolean,
  say: (message: string) => void
): Sources {
  const folders = foldersAmong(inputs)
  const {notes, drafts, all, failures} = findPublicNotes(inputs, hasDrafts)
  const root = commonFolder([...folders, ...all.map(dirname)])
  const isVisible = (note: string): boolean => isVisibleIn(note, root)
  const draftFiles = new Set(drafts.map(identityOf))
  // A link can give a note's source another name.
  const isSource = (path: string): boolean =>
    noteExtension.test(path) ||
    noteExtension.test(targetOf(path)) ||
    draftFiles.has(identityOf(path))
  const refused = new Set<string>()

  return {
    root,
    notes: notes.filter(isVisible),
    drafts: drafts.filter(isVisible),
    all: all.filter(isVisible),
    failures,
    isAttachment(path) {
      if (!isVisible(path) || !statOf(path)?.isFile() || isSource(path)) return false
      // With several folders, the root also holds what the user has not named.
      const bounds = folders.some((folder) => isVisibleIn(path, folder)) ? folders : [root]
      if (bounds.some((folder) => isServable(path, folder))) return true
      if (!refused.has(path)) say(leftOut(path))
      refused.add(path)
      return false
    }
  }
}
