// Our nodes are styled before the site's plugins run, and no node can give a property to a `pre`. So Sätteri
// shows us the few elements that may be wide. No tree is copied.

import type {Element, Nodes, Properties} from 'hast'
import {type WideNode, wideHtml, wideTags} from './wide-nodes.js'

interface Context {
  data: object
  parent(node: Nodes): Nodes | undefined
  setProperty(node: Nodes, key: string, value: unknown): void
}

/** Gives what a note had when it was styled, by its data. Nothing, if it was not. */
type WideNodesOf = (data: object) => WideNode[] | undefined

/** Inline, since the page's sheet may lack the part for a column that scrolls. */
const scrolling = 'overflow:auto;min-width:min(max(var(--md-columns-min-width,0px),5em),100%)'

/** The entry for Sätteri's hast plugins. `mayBeStyled` can rule a note out before it is read. */
export function wideContentPlugin(
  wideNodesOf: WideNodesOf,
  mayBeStyled: (data: object) => boolean
): (note?: {data: object}) => object | undefined {
  const seen = new WeakMap<object, Nodes[]>()
  const plugin = {
    ...visitorOf((node, {data}) => seen.get(data)?.push(node)),
    // To look round an element costs more than all of this, and is needless if no plugin has added one.
    after(_: Nodes, context: Context): void {
      const nodes = seen.get(context.data) ?? []
      const known = wideNodesOf(context.data)
      if (!known) return
      const isAsStyled =
        nodes.length === known.length && nodes.every((node, at) => nameOf(node) === known[at]?.name)
      for (const [at, node] of nodes.entries()) {
        if (!isAsStyled) fitInHolder(node, context)
        else if (known[at]?.takesFocus) makeFocusable(node as Element, context)
      }
    }
  }
  // Sätteri 0.9 tells a factory nothing, and has no `after`.
  const oldPlugin = visitorOf(
    (node, context) => wideNodesOf(context.data) && fitInHolder(node, context)
  )

  return (note) => {
    if (!note) return oldPlugin
    if (!mayBeStyled(note.data)) return
    seen.set(note.data, [])
    return plugin
  }
}

function visitorOf(use: (node: Nodes, context: Context) => unknown): object {
  function visit(node: Nodes, context: Context): void {
    if (!('value' in node) || wideHtml.test(node.value)) use(node, context)
  }
  return {name: 'rehype-columns', element: {filter: wideTags, visit}, raw: visit}
}

function nameOf(node: Nodes): string {
  return node.type === 'element' ? node.tagName : node.type
}

function fitInHolder(node: Nodes, context: Context): void {
  const holder = isIcon(node) ? undefined : holderOf(node, context)
  const classes = holder ? classesOf(holder.properties) : []
  if (!holder || classes.includes('mdc-cut')) return
  const isCode = node.type === 'element' && node.tagName === 'pre' && !isMath(node)
  if (isCode) makeFocusable(node, context)
  if (!classes.includes('md-column') || classes.includes('mdc-scroll')) return
  const {style} = holder.properties
  context.setProperty(holder, 'style', style ? `${scrolling};${style}` : scrolling)
  if (!isCode) makeFocusable(holder, context)
}

/** Shiki spells it in lower case. */
function makeFocusable(element: Element, context: Context): void {
  const {tabIndex, tabindex} = element.properties
  if ((tabIndex ?? tabindex) === undefined) context.setProperty(element, 'tabIndex', 0)
}

/** The nearest element of ours round a node. A part of a reflow is only a piece of its column. */
function holderOf(node: Nodes, context: Context): Element | undefined {
  for (let above = context.parent(node); above; above = context.parent(above))
    if (isOurs(above) && !classesOf(above.properties).includes('mdc-part')) return above
}

function isOurs(node: Nodes): node is Element {
  if (node.type !== 'element') return false
  const {properties} = node
  return 'dataMdc' in properties || classesOf(properties).some((name) => name.startsWith('mdc-'))
}

function classesOf({className}: Properties): string[] {
  return Array.isArray(className) ? className.map(String) : []
}

function isIcon(node: Nodes): boolean {
  return (
    node.type === 'element' &&
    node.tagName === 'svg' &&
    !(Number.parseFloat(`${node.properties.width}`) > 32)
  )
}

function isMath({children: [code]}: Element): boolean {
  return code?.type === 'element' && classesOf(code.properties).includes('language-math')
}
