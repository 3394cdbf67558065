import type {Nodes, Root} from 'hast'
import {styleAdmonition} from './admonition/index.js'
import {stylePart} from './any-block/index.js'
import {styleRegion} from './columns/region.js'
import {iconDrawer} from './icons/draw.js'
import {readOptions, type Options} from './plugin/options.js'
import {injectSheet, type SheetPart} from './styles/full-sheet.js'
import type {DocumentState} from './styling/state.js'

export {allowColumns} from './plugin/allow-columns.js'
export type {Options} from './plugin/options.js'

/** Styles the bare elements that remark-columns makes. */
export default function rehypeColumns(
  options?: Readonly<Options> | null | undefined
): (tree: Root) => undefined {
  const {injectStyles, icons} = readOptions(options)
  const drawIcon = iconDrawer(icons)

  return (tree) => {
    const usedParts = new Set<SheetPart>()
    const state = {usedParts, drawIcon, tabGroups: 0}
    let firstIndex = 0
    tree.children.forEach((child, index) => {
      if (usedParts.size === 0) firstIndex = index
      styleAll(child, state)
    })
    if (injectStyles && usedParts.size > 0) injectSheet(tree, usedParts, firstIndex)
  }
}

function styleAll(node: Nodes, state: DocumentState): void {
  if (node.type === 'element') {
    if ('dataMdColumns' in node.properties) styleRegion(node, state)
    if ('dataMdAdmonition' in node.properties) styleAdmonition(node, state)
    if ('dataMdPart' in node.properties) stylePart(node, state)
  }
  if ('children' in node) for (const child of node.children) styleAll(child, state)
}
