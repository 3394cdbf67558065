import type {Element} from 'hast'
import {settingsTaker} from '../bare/checks.js'
import {ElementStyle} from '../styling/element-style.js'
import type {DocumentState} from '../styling/state.js'
import {type FloatSettings, floatChecks} from './settings.js'

const takeFloatSettings = settingsTaker(floatChecks)

export function styleFloat({float, floatWidth}: FloatSettings, css: ElementStyle): void {
  if (!float) return
  css.add('float', 'mdc-float', `mdc-float-${float}`)
  css.set('--mdc-float', floatWidth)
}

/** A div that only groups blocks. */
export function styleFloatingGroup(element: Element, state: DocumentState): void {
  const css = new ElementStyle(state.usedParts)
  styleFloat(takeFloatSettings(element), css)
  css.add('holder', 'mdc-holder')
  css.applyTo(element)
}
