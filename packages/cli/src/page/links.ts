import {join} from 'node:path'
import {noteExtension, noteExtensions} from '../files/find.js'
import type {Vault} from '../files/vault.js'
import {urlOf} from './urls.js'

export interface LinkContext {
  /** The folder of the note that has the links. */
  folder: string
  vault: Vault
  /** The path that a link to a note gets. */
  pathFor(note: string): string
}

/** The note that a name means, where Obsidian would find it. */
export function findNote(name: string, {folder, vault}: LinkContext): string | undefined {
  // `[[a.mdx]]` means that file, even beside an `a.md`.
  let path = noteExtension.test(name) ? vault.find(name, folder) : undefined
  for (const ending of noteExtensions)
    path ??= vault.find(name.replace(noteExtension, '') + ending, folder)
  return path
}

export function urlFor(name: string, kind: 'note' | 'file', context: LinkContext): string {
  const {folder, vault, pathFor} = context
  if (kind === 'file') return urlOf(vault.find(name, folder) ?? join(folder, name), folder)
  const note = findNote(name, context) ?? join(folder, `${name.replace(noteExtension, '')}.md`)
  return urlOf(pathFor(note), folder)
}
