import type {Element} from 'hast'
import {markedChildren} from '../bare/marks.js'
import {ElementStyle} from '../styling/element-style.js'
import {lineValue} from '../styling/palette.js'
import type {DocumentState} from '../styling/state.js'
import {ruleOf} from './lines.js'
import {type ColumnSettings, type RegionSettings, takeColumnSettings} from './settings.js'

/** Styles a column whose content flows through several columns of text. */
export function styleFlow(
  element: Element,
  settings: ColumnSettings,
  region: RegionSettings,
  css: ElementStyle,
  state: DocumentState
): void {
  if (region.stackBelow !== 'always') {
    css.add('flow', 'mdc-flow')
    css.set('--mdc-count', settings.flow)
    css.set('column-rule', ruleOf(region) ?? (settings.border ? lineValue() : undefined))
  }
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
