import type {Parent, RootContent} from 'mdast'
import type {Rewrite, RewriteContext, Syntax} from '../syntax/syntax.js'
import {commentedBlocks} from '../tree/comments.js'

/** What each syntax would do with a node, by the node's type. */
export type Rewrites = ReadonlyMap<string, Rewrite[]>

export function rewritesOf(syntaxes: Syntax[]): Rewrites {
  const rewrites = new Map<string, Rewrite[]>()
  for (const {rewrite = {}} of syntaxes) {
    for (const [type, own] of Object.entries(rewrite))
      rewrites.set(type, [...(rewrites.get(type) ?? []), own as Rewrite])
  }
  return rewrites
}

/** From the top down, as a row has to see its children before they stand alone. */
export function rewriteChildren(root: Parent, rewrites: Rewrites, context: RewriteContext): void {
  const {source} = context
  const commented = !source || source.includes('%%') ? commentedBlocks(root.children) : undefined
  rewriteIn(root)

  function rewriteIn(parent: Parent): void {
    const result: RootContent[] = []
    for (const child of parent.children) add(child, result)
    parent.children = result
  }

  function add(node: RootContent, result: RootContent[]): void {
    const {type} = node
    for (const rewrite of (commented?.get(node) !== 'inside' && rewrites.get(type)) || []) {
      const nodes = rewrite(node, context) as RootContent[] | undefined
      if (!nodes) continue
      for (const replacement of nodes) add(replacement, result)
      return
    }
    const holdsBlocks = type !== 'paragraph' && type !== 'heading' && type !== 'table'
    if (holdsBlocks && 'children' in node) rewriteIn(node)
    result.push(node)
  }
}
