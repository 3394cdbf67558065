import {join} from 'node:path'
import {slug} from 'github-slugger'
import type {ElementContent, Properties} from 'hast'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {noteExtension, noteExtensions} from '../files/find.js'
import type {Vault} from '../files/vault.js'
import {urlOf} from './urls.js'

/** What the wiki-link plugin makes of `[[value|alias]]` and `![[value|alias]]`. */
interface WikiNode {
  value: string
  data: {alias?: string; hName: string; hProperties: Properties; hChildren?: ElementContent[]}
}

const image = /\.(?:avif|bmp|gif|jpe?g|png|svg|webp)$/i
const attachment =
  /\.(?:canvas|base|csv|docx?|pdf|pptx?|txt|xlsx?|zip|flac|m4a|mp3|ogg|wav|mkv|mov|mp4|ogv|webm)$/i

export interface LinkContext {
  /** The folder of the note that has the links. */
  folder: string
  vault: Vault
  /** The path that a link to a note gets. */
  pathFor(note: string): string
}

/** Points wiki links at pages and embeds at files, where Obsidian would find them. */
export function resolveWikiLinks(tree: Root, context: LinkContext): void {
  visit(tree, ['wikiLink', 'embed'], (node) => {
    const {value, data} = node as unknown as WikiNode
    // In a table the pipe is escaped, and the plugin leaves the backslash behind.
    const target = value.replace(/\\$/, '').trim()
    const [name = '', ...headings] = target.split('#')
    if (image.test(name)) data.hName = (node.type as string) === 'embed' ? 'img' : 'a'
    const url = name && urlFor(name, data.hName !== 'a', context)

    if (data.hName === 'a') {
      const heading = headings.at(-1)
      data.hProperties = {
        href: heading ? `${url}#${/\.pdf$/i.test(name) ? heading : slug(heading)}` : url,
        className: ['internal']
      }
      data.hChildren = [{type: 'text', value: data.alias ?? target}]
    } else {
      data.hProperties = {...embedProperties(data, name), src: url}
      data.hChildren = []
    }
  })
}

function urlFor(name: string, isEmbedded: boolean, {folder, vault, pathFor}: LinkContext): string {
  if (/^https?:\/\//i.test(name)) return name
  const isNote = !isEmbedded && !image.test(name) && !attachment.test(name)
  const names = isNote
    ? noteExtensions.map((ending) => name.replace(noteExtension, '') + ending)
    : [name]
  let path: string | undefined
  // `[[a.mdx]]` means that file, even beside an `a.md`.
  if (noteExtension.test(name)) path = vault.find(name, folder)
  for (const candidate of names) path ??= vault.find(candidate, folder)
  path ??= join(folder, names[0] ?? name)
  return urlOf(isNote ? pathFor(path) : path, folder)
}

/** An alias is a text, a size (`300`, `300x200`) or both, with pipes between. */
function embedProperties({alias, hName, hProperties}: WikiNode['data'], name: string): Properties {
  const parts = alias?.split(/\\?\|/).map((part) => part.trim()) ?? []
  const size = parts.map((part) => /^(\d+)(?:x(\d+))?$/.exec(part)).find(Boolean)
  const text =
    parts.find((part) => part && part !== size?.[0]) ?? name.replace(/^.*\/|\.[^.]*$/g, '')
  const width = size?.[1] ?? (hProperties['data-fs-width'] as string | undefined)
  const height = size?.[2] ?? (hProperties['data-fs-height'] as string | undefined)
  if (hName === 'img') return {alt: text, width, height}
  return hName === 'iframe'
    ? {title: text, className: ['document']}
    : {controls: true, width, height}
}
