import type {Element, Root} from 'hast'
import {h} from 'hastscript'
import admonition from './admonition.css'
import cards from './any-block/cards.css'
import diagram from './any-block/diagram.css'
import frames from './any-block/frames.css'
import holder from './any-block/holder.css'
import table from './any-block/table.css'
import tabs from './any-block/tabs.css'
import timeline from './any-block/timeline.css'
import treeTable from './any-block/tree-table.css'
import base from './base.css'
import box from './box.css'
import content from './content.css'
import copy from './copy.css'
import flow from './flow.css'
import header from './header.css'
import line from './line.css'
import rows from './rows.css'
import wide from './wide.css'

const parts = {
  admonition,
  cards,
  diagram,
  frames,
  holder,
  table,
  tabs,
  timeline,
  treeTable,
  base,
  box,
  content,
  copy,
  flow,
  header,
  line,
  rows,
  wide
}

export type SheetPart = keyof typeof parts

/** Adds one `<style>`: to the head if there is one, or else before the first block that needs it. */
export function injectSheet(tree: Root, used: ReadonlySet<string>, firstIndex: number): void {
  const texts = Object.entries(parts).flatMap(([name, text]) => (used.has(name) ? text : []))
  const style = h('style', texts.join(''))
  const head = childNamed(childNamed(tree, 'html'), 'head')
  if (head) head.children.push(style)
  else tree.children.splice(firstIndex, 0, style)
}

function childNamed(parent: Root | Element | undefined, name: string): Element | undefined {
  return parent?.children.find((node) => node.type === 'element' && node.tagName === name) as
    | Element
    | undefined
}
