import rehypeMathml from '@daiji256/rehype-mathml'
import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import rehypeColumns, {allowColumns} from 'rehype-columns'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {siteOptions} from '../styling/site-options.js'
import {plugins} from '../syntax.js'

export interface Rendered {
  tree: Root
  messages: VFileMessage[]
  /** The HTML that a site would get. */
  html(): string
  /** The same made safe, with each region's line on its element. */
  safeHtml: string
}

const toHtml = unified()
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeColumns)
  .use(() => moveSheetDown)
  .use(rehypeStringify, {allowDangerousHtml: true})

const schema = allowColumns({
  ...defaultSchema,
  tagNames: defaultSchema.tagNames?.filter((name) => name !== 'source'),
  attributes: {...defaultSchema.attributes, div: ['dataLine']},
  protocols: {...defaultSchema.protocols, src: ['data']}
})

const toSafeHtml = unified()
  .use(remarkRehype, {allowDangerousHtml: true, clobberPrefix: ''})
  .use(rehypeRaw)
  .use(rehypeSanitize, schema)
  .use(() => keepOffline)
  .use(rehypeMathml)
  .use(rehypeColumns)
  .use(rehypeStringify)

export function render(markdown: string): Rendered {
  const toTree = unified().use(remarkParse).use(plugins).use(remarkColumns, siteOptions())
  const file = new VFile(markdown)
  const tree = toTree.runSync(toTree.parse(file), file) as Root
  const marked = structuredClone(tree)
  visit(marked, 'columns', ({syntax, data, position}) => {
    if (syntax && syntax !== 'reflow' && syntax !== 'any-block' && data?.hProperties)
      data.hProperties.dataLine = position?.start.line
  })
  return {
    tree,
    messages: file.messages,
    html: () => toHtml.stringify(toHtml.runSync(tree)),
    safeHtml: toSafeHtml.stringify(toSafeHtml.runSync(marked, file))
  }
}

/** So that the markup is the first thing to read. */
function moveSheetDown({children}: HastRoot): void {
  const at = children.findIndex((node) => node.type === 'element' && node.tagName === 'style')
  if (at !== -1) children.push({type: 'text', value: '\n\n'}, ...children.splice(at, 1))
}

/** An image that is not embedded shows its text, and a link leaves the draft open. */
function keepOffline(tree: HastRoot): void {
  visit(tree, 'element', (element) => {
    const {src, alt, href} = element.properties
    if (element.tagName === 'img' && !String(src).startsWith('data:')) {
      const children = [{type: 'text', value: `Image: ${alt || 'not loaded'}`}]
      Object.assign(element, {tagName: 'span', properties: {className: ['app-image']}, children})
    } else if (String(href).startsWith('#')) {
      element.properties.href = `#${schema.clobberPrefix}${String(href).slice(1)}`
    } else if (href) {
      Object.assign(element.properties, {target: '_blank', rel: ['noreferrer']})
    } else if (element.tagName === 'input') {
      element.properties.ariaLabel = 'Task'
    } else if (element.tagName === 'pre') {
      element.properties.tabIndex = 0
    }
  })
}
