import type {Look} from '../styling/element-style.js'
import {backgroundColor, line, textColor, textOn} from '../styling/palette.js'
import type {BoxSettings} from './settings.js'

interface Border {
  width: string | undefined
  style: string | undefined
  color: string | undefined
}

/** Styles what regions and columns have alike. Says whether it has an edge, and so is padded. */
export function styleBox(
  look: Look,
  settings: BoxSettings,
  border: Border | undefined,
  isPadded = false
): boolean {
  const {background, color, lines, padding, radius} = settings
  const isFilled = background !== undefined && background !== 'transparent'
  const isBox = isPadded || isFilled || Boolean(border || lines || padding)

  if (isBox) look.add('box', 'mdc-box')
  if (border) look.add('box', 'mdc-border')
  if (border?.width || border?.style || border?.color) {
    look.set('border', line(border.width, border.style, border.color))
  }
  // Thicker than a border, so that they show beside one.
  if (lines) look.set('border-block', line('2px', 'solid', border?.color))
  look.set('border-radius', radius ?? (lines && !border ? '0' : undefined))
  look.set('padding', padding?.join(' '))
  if (background) look.set('background-color', backgroundColor(background))
  look.set('color', color ? textColor(color) : background && textOn(background))
  return isBox
}
