import type {Tree} from './host.js'

export const wideTags = ['canvas', 'iframe', 'math', 'pre', 'svg', 'table', 'video']
export const wideHtml = new RegExp(`<(?:${wideTags.join('|')})\\b`, 'i')

export interface WideNode {
  /** The tag of its element, or `raw`. */
  name: string
  takesFocus: boolean
}

interface StyledTree extends Tree {
  data?: {hName?: string; preProperties?: {tabIndex?: unknown}}
}

const names = new Map([
  ['code', 'pre'],
  ['html', 'raw'],
  ['math', 'pre'],
  ['table', 'table']
])

/** The nodes of a styled tree that may be wide, in the order of the page. */
export function wideNodesIn(tree: Tree): WideNode[] {
  const found: WideNode[] = []
  collect(tree)
  return found

  function collect(node: StyledTree): void {
    const {type} = node
    // A footnote moves to the end of the page. The HTML then has more than we know of, and is looked at.
    if (type === 'text' || type === 'footnoteDefinition') return
    const {data, children} = node
    const name = data?.hName ?? names.get(type)
    if (name === 'raw' ? wideHtml.test(String(node.value)) : name && wideTags.includes(name))
      found.push({name: name as string, takesFocus: data?.preProperties?.tabIndex !== undefined})
    if (children) for (const child of children) collect(child)
  }
}
