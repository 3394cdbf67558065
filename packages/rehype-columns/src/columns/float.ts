import type {ElementStyle} from '../styling/element-style.js'
import type {FloatSettings} from './settings.js'

export function styleFloat({float, floatWidth}: FloatSettings, css: ElementStyle): void {
  if (!float) return
  css.add('float', 'mdc-float', `mdc-float-${float}`)
  css.set('--mdc-float', floatWidth)
}
