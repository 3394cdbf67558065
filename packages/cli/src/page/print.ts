import type {Nodes} from 'hast'

/** Has rehype-columns shrink wide tables and formulas on paper, also outside its own blocks. */
export function markForPrint(node: Nodes): void {
  if (node.type === 'element' && (node.tagName === 'table' || node.tagName === 'math'))
    node.properties.dataMdFit = ''
  else if ('children' in node) for (const child of node.children) markForPrint(child)
}
