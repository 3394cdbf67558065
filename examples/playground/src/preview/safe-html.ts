import type {Element, Root} from 'hast'
import rehypeColumns, {allowColumns} from 'rehype-columns'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema, type Options as Schema} from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {isImage, nameInUrl} from '../folder/names.js'
import {findFile, place} from '../folder/place.js'

/** The classes are those that the preset's sheet gives a look. */
const schema = allowColumns<Schema>({
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []).filter((name) => name !== 'source'), 'mark'],
  attributes: {
    ...defaultSchema.attributes,
    div: ['dataLine', ['className', 'aside', 'column-margin', 'hidden']],
    span: [
      'dataFormula',
      ['className', /^hljs-/, 'tag', 'smallcaps', 'underline', 'aside', 'column-margin']
    ]
  },
  protocols: {...defaultSchema.protocols, src: ['data']}
})

const formulas = new WeakMap<VFile, Element[]>()

export const toSafeHtml = unified()
  .use(remarkRehype, {allowDangerousHtml: true, clobberPrefix: ''})
  .use(() => setAside)
  .use(rehypeRaw)
  .use(rehypeSlug)
  .use(rehypeSanitize, schema)
  .use(() => putMathBack)
  .use(() => keepOffline)
  .use(rehypeColumns)
  .use(rehypeStringify)

/**
 * Raw HTML is not parsed yet, so these elements are the preset's own. Its math goes round the
 * sanitiser, and its players, which that would drop, become links.
 */
function setAside(tree: Root, file: VFile): void {
  const drawn: Element[] = []
  formulas.set(file, drawn)
  visit(tree, 'element', (element) => {
    const {tagName, properties} = element
    if (tagName === 'math') {
      const dataFormula = drawn.push({...element}) - 1
      Object.assign(element, {tagName: 'span', properties: {dataFormula}, children: []})
    } else if (/^(?:audio|video|iframe)$/.test(tagName)) {
      const href = String(properties.src)
      const children = [{type: 'text', value: nameInUrl(href) ?? href}]
      Object.assign(element, {tagName: 'a', properties: {href}, children})
    }
  })
}

function putMathBack(tree: Root, file: VFile): void {
  visit(tree, 'element', (element) => {
    const math = formulas.get(file)?.[Number(element.properties.dataFormula)]
    if (!math) return
    Object.assign(element, math)
    return SKIP
  })
}

/** An image that is neither embedded nor in the folder shows its text, and a link leaves the draft open. */
function keepOffline(tree: Root): void {
  visit(tree, 'element', (element) => {
    const {tagName, properties} = element
    if (tagName === 'img') placeImage(element)
    else if (properties.href) placeLink(element)
    else if (tagName === 'input') properties.ariaLabel = 'Task'
    else if (tagName === 'pre') properties.tabIndex = 0
  })
}

function placeImage(element: Element): void {
  const {src = '', ...properties} = element.properties
  if (String(src).startsWith('data:')) return
  const path = findFile(nameInUrl(String(src)))
  if (path && isImage(path)) element.properties = {alt: '', ...properties, dataPath: path}
  else {
    const children = [{type: 'text', value: `Image: ${properties.alt || 'not loaded'}`}]
    Object.assign(element, {tagName: 'span', properties: {className: ['app-image']}, children})
  }
}

function placeLink({properties}: Element): void {
  const href = String(properties.href)
  const name = nameInUrl(href)
  const fragment = `#${schema.clobberPrefix}${href.split('#')[1] ?? ''}`
  if (href.startsWith('#')) properties.href = fragment
  else if (name === undefined) Object.assign(properties, {target: '_blank', rel: ['noreferrer']})
  else {
    Object.assign(properties, {href: fragment, dataFile: name, title: properties.title ?? name})
    if (place.folder && !findFile(name)) properties.className = ['app-missing']
  }
}
