import type {Element} from 'hast'
import {markedChildren} from '../bare/marks.js'
import {Look} from '../styling/element-style.js'
import {line, ruleOf} from '../styling/palette.js'
import type {Page} from '../styling/state.js'
import {type ColumnSettings, type RegionSettings, takeColumnSettings} from './settings.js'

/** Styles a column whose content flows through several columns of text. */
export function styleFlow(
  element: Element,
  settings: ColumnSettings,
  region: RegionSettings,
  look: Look,
  page: Page
): void {
  if (region.stackBelow !== 'always') {
    look.add('flow', 'mdc-flow')
    look.set('--mdc-count', settings.flow)
    look.set('column-rule', ruleOf(region) ?? (settings.border ? line() : undefined))
  }
  if (settings.rowHeight && region.stackBelow !== 'always') {
    look.add('rows', 'mdc-rows')
    look.set('--mdc-rows', settings.rowHeight)
    look.set('row-rule', line())
    if (region.stackBelow !== 'never') look.add('rows', 'mdc-rows-stack')
  }
  for (const child of markedChildren(element, 'dataMdBreak')) {
    takeColumnSettings(child)
    const breakLook = new Look(page.used)
    breakLook.add('rows', 'mdc-break')
    breakLook.applyTo(child)
  }
}
