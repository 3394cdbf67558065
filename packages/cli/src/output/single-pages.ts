import {dirname, extname, join, relative} from 'node:path'
import {Failure} from '../failure.js'
import {noteExtension} from '../files/find.js'
import {commonFolder, identityOf, statOf, targetOf} from '../files/paths.js'
import type {PublicNotes} from '../files/public.js'
import {stdin} from '../files/read.js'
import {obstacleAt} from './authorship.js'
import {OutputNames, pathsOfDrafts, type Wish} from './names.js'
import {isOpenEnd} from './write.js'

/** Whether a text is the fragment of a note, as it would be written to a path. */
export type FragmentTest = (text: string, note: string, path: string) => boolean

/** Where each input's page goes. In a folder, pages lie to each other as their notes do. */
export function pagePaths(
  found: PublicNotes,
  output: string,
  isFragmentOf?: FragmentTest
): string[] {
  const wishOf = wishesIn(output, found.all, isFragmentOf)
  return new OutputNames(found.all).claimAll(found.notes.map(wishOf))
}

/** Where an earlier run may have written the pages of those that are now drafts. */
export function draftPagePaths(found: PublicNotes, output: string): string[] {
  // A file that `-o` names may be the page of any note.
  return pathsOfDrafts(found, wishesIn(output, found.all)).filter((path) => path !== output)
}

/** Drafts count among the inputs, so that making one moves no other page. */
function wishesIn(
  output: string,
  inputs: string[],
  isFragmentOf?: FragmentTest
): (input: string) => Wish {
  const isFolder = /[\\/]$/.test(output) || statOf(output)?.isDirectory()
  const isFile = inputs.length === 1 && !isFolder
  if (inputs.length > 1 && /\.html?$/i.test(output) && !isFolder) {
    throw Failure.ofUse(`with several files, -o must be a folder, not ${output}`)
  }
  if (isFile && inputs.some((input) => identityOf(input) === identityOf(output))) {
    throw new Failure(`cannot write ${output}: it is an input`)
  }
  if (isFile && noteExtension.test(output)) {
    throw new Failure(`cannot write ${output}: it is named as a note, so name it .html`)
  }

  const base = commonFolder(inputs.map(dirname))
  return (input) => ({
    label: `the page of ${input === stdin ? 'stdin' : input}`,
    path: isFile
      ? output
      : join(output, pageName(input === stdin ? 'index' : relative(base, input))),
    obstacleAt(path) {
      const isFragment = isFragmentOf && ((text: string) => isFragmentOf(text, input, path))
      if (path !== output) return obstacleAt(path, isFragment)
      // The user has named this very path, so a link there is followed.
      return isOpenEnd(path) ? undefined : obstacleAt(targetOf(path), isFragment)
    }
  })
}

export function pageName(note: string): string {
  return `${note.slice(0, note.length - extname(note).length)}.html`
}
