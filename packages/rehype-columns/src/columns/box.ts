import type {ElementStyle} from '../styling/element-style.js'
import {backgroundColor, lineValue, textColor, textOn} from '../styling/palette.js'
import type {BoxSettings} from './settings.js'

interface Border {
  width: string | undefined
  style: string | undefined
  color: string | undefined
}

/** Styles what regions and columns have alike. Says whether it has an edge, and so is padded. */
export function styleBox(
  css: ElementStyle,
  settings: BoxSettings,
  border: Border | undefined,
  isPadded = false
): boolean {
  const {background, color, lines, padding, radius} = settings
  const isFilled = background !== undefined && background !== 'transparent'
  const isBox = isPadded || isFilled || Boolean(border || lines || padding)

  if (isBox) css.add('box', 'mdc-box')
  if (border) css.add('box', 'mdc-border')
  if (border?.width || border?.style || border?.color) {
    css.set('border', lineValue(border.width, border.style, border.color))
  }
  // Thicker than a border, so that they show beside one.
  if (lines) css.set('border-block', lineValue('2px', 'solid', border?.color))
  css.set('border-radius', radius ?? (lines && !border ? '0' : undefined))
  css.set('padding', padding?.join(' '))
  if (background) css.set('background-color', backgroundColor(background))
  const contrast = background && textOn(background)
  css.set('color', color ? textColor(color) : contrast)
  // Printers leave backgrounds out, and the text on this one may be white.
  if (contrast) css.set('print-color-adjust', 'exact')
  return isBox
}
