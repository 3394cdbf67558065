import {slug} from 'github-slugger'
import type {Nodes, Parent, Root, RootContent} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {EXIT, visit} from 'unist-util-visit'
import {blockIdOf} from '../../notes/obsidian/block-ids.js'

/** The blocks that `Note#Heading#Inner` or `Note#^id` names, with the definitions that they may use. */
export function sectionOf(tree: Root, headings: string[]): Root | undefined {
  let blocks: RootContent[] | undefined = tree.children
  for (const heading of headings) {
    const within: Root = {type: 'root', children: blocks}
    blocks = heading.startsWith('^')
      ? blockIn(within, blockIdOf(heading))
      : headedIn(within, slug(heading))
    if (!blocks) return
  }
  const definitions: RootContent[] = []
  if (headings.length > 0)
    visit(
      tree,
      ['definition', 'footnoteDefinition'],
      (node) => void definitions.push(node as RootContent)
    )
  return {type: 'root', children: [...blocks, ...definitions]}
}

function headedIn(tree: Root, name: string): RootContent[] | undefined {
  let blocks: RootContent[] | undefined
  visit(tree, 'heading', (heading, index = 0, parent) => {
    if (
      !parent ||
      (slug(textOf(heading).trim()) !== name && heading.data?.hProperties?.id !== name)
    )
      return
    const rest = (parent as Parent).children.slice(index)
    const end = rest.findIndex(
      (node, at) => at > 0 && node.type === 'heading' && node.depth <= heading.depth
    )
    blocks = end === -1 ? rest : rest.slice(0, end)
    return EXIT
  })
  return blocks
}

function blockIn(tree: Root, id: string): RootContent[] | undefined {
  let blocks: RootContent[] | undefined
  visit(tree, (node: Nodes, index = 0, parent) => {
    if (node.data?.hProperties?.id !== id || node.type === 'root') return
    if (parent?.type === 'list') {
      const start = parent.ordered ? (parent.start ?? 1) + index : undefined
      blocks = [
        {...parent, start, data: undefined, children: parent.children.slice(index, index + 1)}
      ]
    } else blocks = [parent?.type === 'heading' ? parent : node]
    return EXIT
  })
  return blocks
}
