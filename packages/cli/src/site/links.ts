import {dirname, join, resolve} from 'node:path'
import type {Element, Root} from 'hast'
import {visit} from 'unist-util-visit'
import {noteExtensions} from '../files/find.js'
import {statOf} from '../files/paths.js'
import type {Vault} from '../files/vault.js'
import {decode} from '../notes/decode.js'
import {isOurPage} from '../output/authorship.js'
import {relativeUrl, urlOf} from '../page/urls.js'

export interface Site {
  /** The folder that the site is a copy of. */
  root: string
  vault: Vault
  /** Whether a file was written by us, and so is not one of the author's. */
  isOutput(path: string): boolean
  /** Where a note's page or another file is in the site, as a path below `root`, if it is there. */
  placeOf(source: string): string | undefined
}

/** The note that `NAME.html` means, unless the author has a file of that name. */
export function noteOfPage(path: string, isOutput: Site['isOutput']): string | undefined {
  if (!path.endsWith('.html')) return
  if (statOf(path)?.isFile() && !isOutput(path) && !isOurPage(path)) return
  return noteExtensions
    .map((extension) => path.slice(0, -'.html'.length) + extension)
    .find((note) => statOf(note)?.isFile())
}

/**
 * Points links at the places of their notes and files, and finds files by name as Obsidian does. A
 * wiki link that leads nowhere in the site becomes text.
 */
export function relink(tree: Root, note: string, {root, vault, isOutput, placeOf}: Site): void {
  const folder = dirname(resolve(note))
  visit(tree, 'element', (element) => {
    for (const name of ['href', 'src', 'poster']) relinkOne(element, name)
  })

  function relinkOne(element: Element, name: string): void {
    const [, path, rest] = relativeUrl.exec(String(element.properties[name] ?? '')) ?? []
    if (!path) return
    const source = find(decode(path))
    const place = source && placeOf(source)
    if (place) {
      element.properties[name] = urlOf(place, folder) + rest
    } else if (element.tagName === 'a' && String(element.properties.className) === 'internal') {
      Object.assign(element, {tagName: 'span', properties: {className: ['unresolved']}})
    }
  }

  function find(name: string): string | undefined {
    const direct = join(name.startsWith('/') ? root : folder, name)
    const note = noteOfPage(direct, isOutput)
    if (note) return note
    if (statOf(direct) && !isOutput(direct)) return direct
    return vault.find(name, folder) ?? vault.find(`${name}.md`, folder)
  }
}
