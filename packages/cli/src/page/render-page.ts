import {resolve} from 'node:path'
import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import rehypeColumns from 'rehype-columns'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {Vault} from '../files/vault.js'
import {highlightCode} from '../notes/code/highlight.js'
import {drawMath} from '../notes/math/draw.js'
import {pluginsFor} from '../syntax.js'
import {makeAccessible} from './accessibility.js'
import {toDocument} from './document.js'
import {readPageFacts} from './front-matter.js'
import {mdxHandlers} from './mdx.js'
import type {PageSettings} from './settings.js'
import {type LinkContext, resolveWikiLinks} from './wiki-links.js'

interface PageOptions extends Pick<LinkContext, 'pathFor'> {
  isFragment?: boolean
  settings?: PageSettings
  /** Whether `![[Note]]` may show the note at this absolute path. It is asked before each is read. */
  mayEmbed?(note: string): boolean
  /** Where wiki links are looked up. The vault round the note unless given. */
  vault?: Vault
  /** Changes the tree last, for where the page will be. */
  finish(tree: HastRoot): unknown
}

// rehype-columns comes before rehype-raw, so that a tag left open in a column ends with it.
const toHtml = unified().use(rehypeColumns).use(rehypeRaw).use(rehypeSlug).use(rehypeStringify)

/** Warnings are left on the file. A fatal message is thrown. */
export function renderPage(file: VFile, {isFragment, vault, pathFor, finish}: PageOptions): string {
  const folder = resolve(file.dirname ?? '')
  const toBody = unified()
    .use(remarkParse)
    .use(pluginsFor(file))
    .use(remarkColumns, {admonitions: true, anyBlock: true})
    .use(
      () => (tree: Root) =>
        resolveWikiLinks(tree, {folder, vault: vault ?? Vault.around(folder), pathFor})
    )
    .use(() => drawMath)
    .use(() => highlightCode)
    .use(remarkRehype, {allowDangerousHtml: true, handlers: mdxHandlers})

  const markdown = toBody.parse(file)
  const facts = readPageFacts(markdown)
  const body = toBody.runSync(markdown, file)
  const tree = toHtml.runSync(
    isFragment ? body : toDocument(body, facts, file.stem ?? 'Note'),
    file
  )
  if (!isFragment) makeAccessible(tree)
  finish(tree)
  return stringify(tree)
}

export function stringify(tree: HastRoot): string {
  return `${toHtml.stringify(tree)}\n`
}
