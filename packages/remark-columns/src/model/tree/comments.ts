import type {Nodes} from 'mdast'
import type {Node} from 'unist'
import {isUnseen} from './unseen.js'

// One with a marker's name lacks its end by a slip, and gets a warning.
export const commentOpener = /^%%(?!.*%%|\s*col-(?:start|break|end)\b)/i

export function hasOddPercents(text: string): boolean {
  return text.includes('%%') && text.replace(/`[^`]*`/g, '').split('%%').length % 2 === 0
}

const holdsText = new Set(['paragraph', 'heading', 'tableCell'])

/**
 * The blocks that Obsidian's comments of several lines lie in, at any depth. A block is `opening`
 * if a comment starts in it, and `inside` if it starts in a comment.
 */
export function commentedBlocks(nodes: Node[]): Map<Node, 'opening' | 'inside'> {
  const blocks = new Map<Node, 'opening' | 'inside'>()
  let open: Node[] | undefined
  for (const node of nodes) visit(node as Nodes)
  return blocks

  function visit(node: Nodes): void {
    open?.push(node)
    if (!('children' in node)) return
    if (!holdsText.has(node.type)) {
      for (const child of node.children) visit(child)
      return
    }
    const text = proseOf(node)
    let isAfterSign = false
    for (const line of text.includes('%%') ? text.split(/[\r\n]/) : []) {
      if (!open) {
        if (!isAfterSign && commentOpener.test(line)) open = [node]
        else isAfterSign = isAfterSign !== hasOddPercents(line)
      } else if (line.includes('%%')) {
        open.forEach((block, index) => {
          if (!blocks.has(block)) blocks.set(block, index > 0 ? 'inside' : 'opening')
        })
        open = undefined
      }
    }
  }
}

/** Makes a test for which of these blocks are comments of any kind, or definitions. */
export function asidesAmong(nodes: Node[]): (node: Node) => boolean {
  const commented = commentedBlocks(nodes)
  return (node) => {
    if (isUnseen(node) || commented.get(node) === 'inside') return true
    const text = node.type === 'paragraph' ? proseOf(node as Nodes) : ''
    return commented.has(node) ? text.startsWith('%%') : /^%%(?:(?!%%)[\s\S])*%%$/.test(text)
  }
}

function proseOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  if ('children' in node) return node.children.map(proseOf).join('')
  return node.type === 'break' ? '\n' : ' '
}
