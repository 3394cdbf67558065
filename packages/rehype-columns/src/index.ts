import type {Nodes, Root} from 'hast'
import {styleAdmonition} from './admonition/index.js'
import {stylePart} from './any-block/index.js'
import {styleRegion} from './columns/region.js'
import {iconDrawer} from './icons/draw.js'
import {configure, type Options} from './plugin/options.js'
import {injectSheet, type SheetPart} from './styles/full-sheet.js'
import type {Page} from './styling/state.js'

export {allowColumns} from './plugin/allow-columns.js'
export type {Options} from './plugin/options.js'

/** Styles the bare elements that remark-columns makes. */
export default function rehypeColumns(
  options?: Readonly<Options> | null | undefined
): (tree: Root) => undefined {
  const {injectStyles, icons} = configure(options)
  const drawIcon = iconDrawer(icons)

  return (tree) => {
    const used = new Set<SheetPart>()
    const page = {used, drawIcon, tabGroups: 0}
    let firstIndex = 0
    tree.children.forEach((child, index) => {
      if (used.size === 0) firstIndex = index
      styleAll(child, page)
    })
    if (injectStyles && used.size > 0) injectSheet(tree, used, firstIndex)
  }
}

function styleAll(node: Nodes, page: Page): void {
  if (node.type === 'element') {
    if ('dataMdColumns' in node.properties) styleRegion(node, page)
    if ('dataMdAdmonition' in node.properties) styleAdmonition(node, page)
    if ('dataMdPart' in node.properties) stylePart(node, page)
  }
  if ('children' in node) for (const child of node.children) styleAll(child, page)
}
