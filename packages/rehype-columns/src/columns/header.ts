import type {Element} from 'hast'
import {markedChildren} from '../bare/marks.js'
import {Look} from '../styling/element-style.js'
import {legibleColor, softColor} from '../styling/palette.js'
import type {Page} from '../styling/state.js'
import {type ColumnSettings, takeColumnSettings} from './settings.js'

export function styleHeaders(
  column: Element,
  {headerColor, headerIcon}: ColumnSettings,
  page: Page
): void {
  for (const child of markedChildren(column, 'dataMdHeader')) {
    takeColumnSettings(child)
    const look = new Look(page.used)
    look.add('header', 'md-column-header')
    if (headerColor) {
      look.add('header', 'mdc-tinted')
      look.set('background-color', softColor(headerColor))
      look.set('color', legibleColor(headerColor, 40))
    }
    const picture = page.drawIcon(headerIcon)
    if (picture) child.children.unshift(picture)
    look.applyTo(child)
  }
}
