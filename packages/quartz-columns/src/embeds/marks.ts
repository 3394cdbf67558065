// Marks that take to the HTML tree what only the Markdown tree knows. They are not published.

import type {Properties} from 'hast'
import type {Nodes, Parent, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {ourBlocks} from '../nodes.js'

/** On each of our blocks at the top of a note. */
export const blockMark = 'dataMdcBlock'
/** On a label that was typed as a heading, such as a tab's. It has the heading's rank. */
export const rankMark = 'dataMdcRank'

const headingStart = /[ \t>]*(#{1,6})[ \t]+/y

export function markHeadings(tree: Root, text: string): void {
  for (const block of tree.children.filter(({type}) => ourBlocks.includes(type))) {
    addProperties(block, {[blockMark]: ''})
    visit(block, (node) => {
      if (node.type !== 'anyBlockPart' && node.type !== 'admonitionTitle') return
      const rank = rankOf(node, text)
      if (rank) addProperties(node, {[rankMark]: rank})
    })
  }
}

/** The rank of the heading that a label was typed as. */
function rankOf({children: [first], position}: Parent, text: string): number | undefined {
  const start = position?.start.offset
  if (start === undefined || !first || /^(?:heading|anyBlockPart)$/.test(first.type)) return
  headingStart.lastIndex = text.lastIndexOf('\n', start) + 1
  const hashes = headingStart.exec(text)?.[1]
  return start <= headingStart.lastIndex ? hashes?.length : undefined
}

function addProperties(node: Nodes, properties: Properties): void {
  node.data = {...node.data, hProperties: {...node.data?.hProperties, ...properties}}
}
