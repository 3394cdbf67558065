import type {Element} from 'hast'
import {balanceDivs} from '../content/balance-divs.js'
import {surveyContent} from '../content/survey.js'
import type {SheetPart} from '../styles/full-sheet.js'
import type {ElementStyle} from '../styling/element-style.js'
import type {DocumentState} from '../styling/state.js'
import type {PartSettings} from './settings.js'

interface PartContext {
  element: Element
  settings: PartSettings
  css: ElementStyle
  state: DocumentState
}

/** Styles one kind of part. The parts in it have their turn later. */
export type PartStyler = (part: PartContext) => void

export function withClasses(sheet: SheetPart, ...classes: string[]): PartStyler {
  return ({css}) => css.add(sheet, ...classes)
}

/** The injected sheet can have no `>`, so a part's kinds say what it is to its parent. */
export function withKind(sheet: SheetPart, name: string): PartStyler {
  return ({css, settings}) =>
    css.add(sheet, name, ...(settings.kind?.match(/\S+/g) ?? []).map((kind) => `mdc-is-${kind}`))
}

/** For a part that holds an author's blocks, which scroll in it if they are too wide. */
export function contentHolder(...classes: string[]): PartStyler {
  return ({element, css}) => {
    css.add('holder', ...classes, 'mdc-holder')
    const {mayOverflow, needsFocus} = surveyContent(element, ['pre'])
    if (mayOverflow) css.add('holder', 'mdc-roll')
    if (needsFocus) element.properties.tabIndex ??= 0
    balanceDivs(element)
  }
}

export function partsIn({children}: Element, role: string): Element[] {
  return children.filter(
    (child): child is Element => child.type === 'element' && child.properties.dataMdPart === role
  )
}
