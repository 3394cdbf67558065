// Palette colours are mixed with the page's text colour, so they follow any light or dark theme,
// however the site switches it.

const hues = new Map([
  ['accent', 'var(--md-columns-accent,#7c5cf5)'],
  ['red', '#e93147'],
  ['orange', '#e06c00'],
  ['yellow', '#b88900'],
  ['green', '#0a9e48'],
  ['cyan', '#009aa8'],
  ['blue', '#2277ee'],
  ['pink', '#d9399a'],
  ['gray', '#808080']
])

const neutrals = new Map([
  // White under dark text, and nearly black under light text.
  ['primary', 'var(--md-columns-page,oklch(from currentColor clamp(.2,(.6 - l)*99,1) 0 0))'],
  ['secondary', tint('currentColor', 5)],
  ['alt', tint('currentColor', 10)],
  ['muted', tint('currentColor', 80)],
  ['text', 'currentColor']
])

const themeLine = `var(--md-columns-line,${tint('currentColor', 22)})`

export function lineColor(color: string): string {
  return hueOf(color) ?? neutrals.get(color) ?? color
}

/** A `border` value. What is left out comes from the theme. */
export function lineValue(width = '1px', style = 'solid', color?: string): string {
  return `${width} ${style} ${color ? lineColor(color) : themeLine}`
}

/** The full colour of a background, or the accent if it has none to speak of. */
export function stripeColor(background = 'accent'): string {
  return lineColor(neutrals.has(background) || background === 'transparent' ? 'accent' : background)
}

/** Any colour as a background that text can be read on. */
export function softColor(color: string): string {
  return tint(lineColor(color), 14)
}

export function textColor(color: string): string {
  return hueOf(color) ? legibleColor(color) : lineColor(color)
}

/** Any colour, brought close enough to the page's text colour to be read on a tint. */
export function legibleColor(color: string, percent = 50): string {
  return `color-mix(in srgb,${lineColor(color)} ${percent}%,currentColor)`
}

export function backgroundColor(color: string): string {
  return color.endsWith('-soft') ? softColor(color) : lineColor(color)
}

/** An opaque background does not follow the page, so the text on it cannot either. */
export function textOn(background: string): string | undefined {
  const isOpaque = /^(?:[a-z]+|#(?:[\da-f]{3}){1,2}|(?:rgb|hsl)\([^,/]+(?:,[^,/]+){0,2}\))$/i.test(
    background
  )
  const followsPage = neutrals.has(background) || /^(?:transparent|currentcolor)$/i.test(background)
  return isOpaque && !followsPage ? `contrast-color(${backgroundColor(background)})` : undefined
}

function hueOf(color: string): string | undefined {
  return hues.get(color.replace(/-soft$/, ''))
}

function tint(color: string, percent: number): string {
  return `color-mix(in srgb,${color} ${percent}%,transparent)`
}
