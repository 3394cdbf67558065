import type {Nodes} from 'mdast'
import type {Columns} from '../../model/nodes.js'
import {refuse} from './content.js'

/**
 * A `%%` in mid-line hides no marker from us, but the notes preset hides all up to the next one. If that
 * is in another column, to move or rewrite the markers between could show what the comment holds.
 */
export function refuseSplitComment(region: Columns): void {
  const [opening, closing] = region.children.filter((column) => signsIn(column) % 2 === 1)
  if (closing)
    refuse(
      'a `%%` comment seems to open in this column and end in another, so put each `%%` on a line of its own',
      opening?.position
    )
}

function signsIn(node: Nodes): number {
  if (node.type === 'text') return node.value.split('%%').length - 1
  return 'children' in node ? node.children.reduce((sum, child) => sum + signsIn(child), 0) : 0
}
