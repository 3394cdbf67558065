import type {Element} from 'hast'
import {isOurBlock, markedChildren} from '../bare/marks.js'
import {ElementStyle} from '../styling/element-style.js'
import {legibleColor, softColor} from '../styling/palette.js'
import type {DocumentState} from '../styling/state.js'
import {type ColumnSettings, takeColumnSettings} from './settings.js'

export function styleHeaders(
  column: Element,
  {headerColor, headerIcon}: ColumnSettings,
  state: DocumentState
): void {
  for (const child of headersIn(column)) {
    takeColumnSettings(child)
    const css = new ElementStyle(state.usedParts)
    css.add('header', 'md-column-header')
    if (headerColor) {
      css.add('header', 'mdc-tinted')
      css.set('background-color', softColor(headerColor))
      css.set('color', legibleColor(headerColor, 40))
    }
    const picture = state.drawIcon(headerIcon)
    if (picture) child.children.unshift(picture)
    css.applyTo(child)
  }
}

/** Someone else's div or component may stand round all of a column, its header too. */
function headersIn(parent: Element): Element[] {
  const [only, other] = parent.children.filter((child) => 'children' in child)
  const isWrapped = only && !other && !isOurBlock(only)
  const headers = markedChildren(parent, 'dataMdHeader')
  return headers.length === 0 && isWrapped ? headersIn(only) : headers
}
