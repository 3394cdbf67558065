import {readFileSync} from 'node:fs'
import {dirname, relative} from 'node:path'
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
      const isInside = bounds.some((folder) => isServable(path, folder))
      if (isInside && !isCanvasWithComments(path)) return true
      const commented = `Left out ${relative('', path)}: it is a canvas with comments`
      if (!refused.has(path)) say(isInside ? commented : leftOut(path))
      refused.add(path)
      return false
    }
  }
}

/** Its cards are Markdown, and a copy would have all of it. One that cannot be read fails when it is copied. */
function isCanvasWithComments(path: string): boolean {
  try {
    return /\.canvas$/i.test(path) && readFileSync(path, 'utf8').includes('%%')
  } catch {
    return false
  }
}
