import type {Element, ElementContent} from 'hast'

/** Puts each block on a line of its own, so that the text of a column does not run together. */
export function separateBlocks(column: Element): void {
  if (column.children.length === 0 || column.children.some(({type}) => type === 'text')) return
  const lines: ElementContent[] = [{type: 'text', value: '\n'}]
  for (const child of column.children) lines.push(child, {type: 'text', value: '\n'})
  column.children = lines
}
