import type {Element} from 'hast'
import {balanceDivs} from '../content/balance-divs.js'
import {surveyContent} from '../content/survey.js'
import type {SheetPart} from '../styles/full-sheet.js'
import type {Look} from '../styling/element-style.js'
import type {Page} from '../styling/state.js'
import type {PartSettings} from './settings.js'

interface Part {
  element: Element
  settings: PartSettings
  look: Look
  page: Page
}

/** Styles one kind of part. The parts in it have their turn later. */
export type Styler = (part: Part) => void

export function named(sheet: SheetPart, ...classes: string[]): Styler {
  return ({look}) => look.add(sheet, ...classes)
}

/** For a part that holds an author's blocks, which scroll in it if they are too wide. */
export function holder(...classes: string[]): Styler {
  return ({element, look}) => {
    look.add('holder', ...classes, 'mdc-holder')
    const {mayOverflow, needsFocus} = surveyContent(element, ['pre'])
    if (mayOverflow) look.add('holder', 'mdc-roll')
    if (needsFocus) element.properties.tabIndex ??= 0
    balanceDivs(element)
  }
}

export function partsIn({children}: Element, role: string): Element[] {
  return children.filter(
    (child): child is Element => child.type === 'element' && child.properties.dataMdPart === role
  )
}
