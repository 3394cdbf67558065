import type {Nodes} from 'mdast'
import type {Node} from 'unist'
import {asidesAmong} from '../../model/tree/comments.js'
import {isUnseen} from '../../model/tree/unseen.js'
import {isPiece, type PartPiece, partOfBlock} from '../../read/assemble/pieces.js'
import {partsOfBlocks} from '../../read/assemble/row-blocks.js'
import {append} from '../../read/assemble/rows.js'

/** Each block is a cell, and a heading takes the block under it. A break has nothing left to part. */
export function cellsOf(children: Node[]): PartPiece[] {
  const blocks = children.filter(({type}) => type !== 'columnsBreak')
  const cells: PartPiece[] = []
  let isUnderHeading = false
  for (const part of partsOfBlocks(blocks, (block) =>
    isPiece(block) ? (block as PartPiece) : partOfBlock(block)
  )) {
    const isFenced = part.settings.data !== undefined
    const above = isUnderHeading && !isFenced && cells.at(-1)
    if (above) append(above, part.children)
    else cells.push(part)
    isUnderHeading = !isFenced && shownIn(part)[0]?.type === 'heading'
  }
  return cells
}

/** A last paragraph, unless it is a picture or the only cell. */
export function captionAmong(cells: PartPiece[]): PartPiece | undefined {
  const last = cells.at(-1)
  const [block, other] = last && !last.settings.data ? shownIn(last) : []
  const isText = block?.type === 'paragraph' && !other && !startsWithImage([block])
  return isText && cells.length > 1 ? last : undefined
}

/** The source of a computed cell, which Quarto puts above the outputs that it lays out. */
export function isCellCode(cell: PartPiece): boolean {
  const [block] = shownIn(cell)
  return block?.type === 'code' && /\.cell-code\b/.test(`${block.lang} ${block.meta}`)
}

export function startsWithImage(nodes: Node[]): boolean {
  const first = nodes.find((node) => node.type !== 'heading' && !isUnseen(node)) as
    | Nodes
    | undefined
  if (first?.type === 'html') return /^\s*<(?:img|picture)\b/i.test(first.value)
  if (first && 'children' in first) return startsWithImage(first.children)
  return /^(?:image|embed)/.test(first?.type ?? '') || (first as {name?: string})?.name === 'img'
}

function shownIn({children}: PartPiece): Nodes[] {
  const isAside = asidesAmong(children)
  return children.filter((node) => !isAside(node)) as Nodes[]
}
