import type {Element, Nodes, Root} from 'hast'
import {type HostFile, injectSheet, type Sheet} from '../styling/inject-sheet.js'
import type {DocumentState} from '../styling/state.js'

/** What an entry brings: a bundler keeps only what its entry names. */
interface Renderer extends Pick<DocumentState, 'drawIcon' | 'arrange' | 'styleReflow'> {
  /** How to style each block, by the property that marks its bare element. */
  blocks: Record<string, (element: Element, state: DocumentState) => void>
  /** Is shown every element in a block of ours, and each that is marked `data-md-fit`. */
  fit?: (element: Element, state: DocumentState) => void
  /** Without one, no `<style>` is added. */
  sheet: Sheet | undefined
}

/** Makes the function that styles a tree in place. It needs nothing of unified. */
export function createTransformer({
  blocks,
  fit,
  sheet,
  ...parts
}: Renderer): (tree: Root, file?: HostFile) => undefined {
  const stylers = Object.entries(blocks)

  return (tree, file) => {
    const state: DocumentState = {usedParts: new Set(), tabGroups: 0, ...parts}
    let firstIndex = 0
    tree.children.forEach((child, index) => {
      if (state.usedParts.size === 0) firstIndex = index
      styleAll(child, state, false)
    })
    if (sheet && state.usedParts.size > 0)
      injectSheet(tree, sheet, state.usedParts, firstIndex, file)
  }

  function styleAll(node: Nodes, state: DocumentState, isInBlock: boolean): void {
    if (node.type === 'element') {
      for (const [mark, style] of stylers) {
        if (!(mark in node.properties)) continue
        style(node, state)
        isInBlock = true
      }
      if (isInBlock || 'dataMdFit' in node.properties) fit?.(node, state)
    }
    if ('children' in node) for (const child of node.children) styleAll(child, state, isInBlock)
  }
}
