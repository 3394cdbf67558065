import {rmdirSync, unlinkSync} from 'node:fs'
import {dirname, relative} from 'node:path'
import {Failure} from '../failure.js'
import {isVisibleIn, statOf} from '../files/paths.js'
import {textAt} from './authorship.js'
import {checkStamp} from './stamp.js'
import {isUnstampedPage} from './unstamped.js'

/** What an earlier run left where the page of a draft would be. */
export interface DraftPage {
  path: string
  html: string
  /** Why it must stay, if it must. */
  obstacle: string | undefined
}

/** `wasListed` vouches for a page that has lost its stamp. */
export function draftPageAt(path: string, wasListed = false): DraftPage | undefined {
  const html = statOf(path, {followsLink: false})?.isFile() ? textAt(path) : undefined
  if (html === undefined) return
  const stamp = checkStamp(html)
  if (stamp === 'intact') return {path, html, obstacle: undefined}
  if (stamp === 'broken') return {path, html, obstacle: 'was edited after it was written'}
  if (wasListed || isUnstampedPage(html))
    return {path, html, obstacle: 'has no checksum, so it may have been edited'}
}

/** Removes the page, or warns that it stays. */
export function withdraw(
  {path, obstacle}: DraftPage,
  output: string,
  say: (message: string) => void
): void {
  const name = relative('', path)
  if (obstacle) {
    say(`${name} is the page of a draft and is still there: it ${obstacle}. Delete it yourself`)
    return
  }
  removeOutput(path, output)
  say(`Removed ${name}: its note is a draft`)
}

/** A folder that this leaves empty goes too, as its name may be private. */
export function removeOutput(path: string, output: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    throw Failure.ofSystem('remove', relative('', path), error)
  }
  const isBelow = (folder: string): boolean =>
    isVisibleIn(folder, output) && relative(output, folder) !== ''
  try {
    for (let folder = dirname(path); isBelow(folder); folder = dirname(folder)) rmdirSync(folder)
  } catch {
    // It holds something else.
  }
}
