import type {ElementStyle} from '../styling/element-style.js'
import {lineValue} from '../styling/palette.js'
import {ruleOf} from './lines.js'
import type {ColumnSettings, RegionSettings} from './settings.js'

/** Styles a column whose content flows through several columns of text. */
export function styleFlow(
  settings: ColumnSettings,
  region: RegionSettings,
  css: ElementStyle
): void {
  if (region.stackBelow === 'always') return
  css.add('flow', 'mdc-flow')
  css.set('--mdc-count', settings.flow)
  if (region.minWidth)
    css.set('column-width', `max(${region.minWidth},(var(--mdc-stack) - 100cqi)*999)`)
  css.set('column-rule', ruleOf(region) ?? (settings.border ? lineValue() : undefined))
}
