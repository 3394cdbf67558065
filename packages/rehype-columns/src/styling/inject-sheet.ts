import type {Element, Root} from 'hast'
import {h} from './create-element.js'

/** The CSS of each part, by name. */
export type Sheet = Record<string, string>

/** Adds one `<style>`: to the head if there is one, or else before the first block that needs it. */
export function injectSheet(
  tree: Root,
  sheet: Sheet,
  usedParts: ReadonlySet<string>,
  firstIndex: number
): void {
  const texts = Object.entries(sheet).flatMap(([name, text]) => (usedParts.has(name) ? text : []))
  const style = h('style', {}, [texts.join('')])
  const head = childNamed(childNamed(tree, 'html'), 'head')
  if (head) head.children.push(style)
  else tree.children.splice(firstIndex, 0, style)
}

function childNamed(parent: Root | Element | undefined, name: string): Element | undefined {
  return parent?.children.find((node) => node.type === 'element' && node.tagName === name) as
    | Element
    | undefined
}
