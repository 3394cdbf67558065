import type {Element} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {ElementStyle} from '../styling/element-style.js'
import type {DocumentState} from '../styling/state.js'
import {longestWord} from './longest-word.js'

/** What is narrower than this fits any column that words do. */
const leastEms = 10

/** Gives a table or a formula its estimated width, so that it can shrink to fit on paper. */
export function fitForPrint(element: Element, state: DocumentState): void {
  const {tagName, properties} = element
  if (tagName !== 'table' && tagName !== 'math') return
  delete properties.dataMdFit
  const ems = Math.ceil(tagName === 'table' ? tableWidth(element, cellWidth) : mathWidth(element))
  if (ems < leastEms || String(properties.className).includes('mdc-fit')) return
  const css = new ElementStyle(state.usedParts)
  css.add('fit', 'mdc-fit')
  css.set('--mdc-ems', ems)
  css.applyTo(element)
}

function cellWidth(cell: Element): number {
  return 1.15 * longestWord(cell) + 1
}

function tableWidth(table: Element, widthOf: (cell: Element) => number): number {
  const widths: number[] = []
  const addRow = (node: Element): void => {
    if (!/^m?tr$/.test(node.tagName)) for (const child of elementsIn(node)) addRow(child)
    else
      for (const [index, cell] of elementsIn(node).entries())
        widths[index] = Math.max(widths[index] ?? 0, widthOf(cell))
  }
  addRow(table)
  return widths.reduce((sum, width) => sum + width, 0)
}

function mathWidth(node: Element): number {
  const {tagName} = node
  if (tagName === 'mtable') return tableWidth(node, (cell) => mathWidth(cell) + 1)
  if (tagName === 'annotation') return 0
  if (/^m(?:[ino]|text|space)$/.test(tagName))
    return textOf(node).length * 0.65 + (tagName === 'mi' || tagName === 'mn' ? 0 : 0.6)
  const widths = elementsIn(node).map(mathWidth)
  const isStacked = /^m(?:frac|over|under|underover)$/.test(tagName)
  return widths.reduce((total, width) => (isStacked ? Math.max(total, width) : total + width), 0)
}

function elementsIn({children}: Element): Element[] {
  return children.filter((child): child is Element => child.type === 'element')
}
