import type {Element} from 'hast'
import {markedChildren} from '../bare/marks.js'
import {ElementStyle} from '../styling/element-style.js'
import {lineValue} from '../styling/palette.js'
import type {DocumentState} from '../styling/state.js'
import {type ColumnSettings, type RegionSettings, takeColumnSettings} from './settings.js'

/** Styles the rows and breaks of a column that a whole document flows through. */
export function styleReflow(
  element: Element,
  settings: ColumnSettings,
  region: RegionSettings,
  css: ElementStyle,
  state: DocumentState
): void {
  if (settings.rowHeight && region.stackBelow !== 'always') {
    css.add('rows', 'mdc-rows')
    css.set('--mdc-rows', settings.rowHeight)
    css.set('row-rule', lineValue())
    if (region.stackBelow !== 'never') css.add('rows', 'mdc-rows-stack')
  }
  for (const child of markedChildren(element, 'dataMdBreak')) {
    takeColumnSettings(child)
    const breakCss = new ElementStyle(state.usedParts)
    breakCss.add('rows', 'mdc-break')
    breakCss.applyTo(child)
  }
}
