import type {Element, Root} from 'hast'
import {isBare} from '../bare/marks.js'
import rehypeColumns, {type Options} from '../index.js'
import {applySketch} from './apply.js'
import {htmlDataOf, type MarkdownNode} from './nodes.js'
import {type Sketch, sketchOf} from './sketch.js'

export type {MarkdownNode} from './nodes.js'

/**
 * Makes the function that styles the nodes of remark-columns in place, before they become HTML. It is
 * for a host in which rehype-columns cannot run, or would be slow.
 */
export function mdastStyler(
  options?: Readonly<Options> | null | undefined
): (tree: MarkdownNode) => undefined {
  const style = rehypeColumns(options)

  return (tree) => {
    const blocks: Sketch[] = []
    const footnotes: MarkdownNode[] = []
    const {children = []} = tree
    let firstIndex = 0
    children.forEach((child, index) => {
      if (blocks.length === 0) firstIndex = index
      sketchBlocksIn(child)
    })
    for (const footnote of footnotes) footnote.children?.forEach(sketchBlocksIn)
    if (blocks.length === 0) return

    const page: Root = {type: 'root', children: [...blocks]}
    style(page)
    blocks.forEach(applySketch)
    const sheet = page.children.find((child) => !(child as Sketch).source)
    if (sheet) children.splice(firstIndex, 0, applySketch(sheet as Element))

    function sketchBlocksIn(node: MarkdownNode): void {
      if (node.type === 'text') return
      if (isBare(htmlDataOf(node)?.hProperties)) blocks.push(sketchOf(node, footnotes))
      else if (node.type === 'footnoteDefinition') footnotes.push(node)
      else if (node.children) for (const child of node.children) sketchBlocksIn(child)
    }
  }
}
