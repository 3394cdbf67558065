import type {Element} from 'hast'
import {h, s} from 'hastscript'
import {aliases} from './aliases.js'
import * as set from './lucide.js'

/** The shapes of a 24 by 24 line icon, as the `lucide` package exports them. */
export type Icon = ReadonlyArray<
  readonly [tagName: string, attributes: Record<string, string | number | undefined>]
>

/** Draws the icon of a name, or an emoji itself. It is decoration, so screen readers skip it. */
export type DrawIcon = (name: string | undefined) => Element | undefined

const builtIn = byKey(set)
for (const [name, others] of Object.entries(aliases)) {
  for (const other of others.split(' ')) builtIn.set(keyOf(other), builtIn.get(keyOf(name)))
}

export function iconDrawer(icons: Record<string, Icon>): DrawIcon {
  const own = byKey(icons)

  return (name = '') => {
    const key = keyOf(name)
    const shapes = own.get(key) ?? builtIn.get(key)
    if (shapes) return draw(shapes)
    if (/^\p{Extended_Pictographic}/u.test(name))
      return h('span.mdc-icon', {ariaHidden: 'true'}, name)
  }
}

function draw(shapes: Icon): Element {
  const properties = {
    className: ['mdc-icon'],
    ariaHidden: 'true',
    viewBox: '0 0 24 24',
    width: '1em',
    height: '1em',
    fill: 'none',
    stroke: 'currentColor',
    strokeWidth: '2',
    strokeLineCap: 'round',
    strokeLineJoin: 'round'
  }
  const children = shapes.map(([tagName, attributes]) => s(tagName, attributes))
  return {type: 'element', tagName: 'svg', properties, children}
}

function byKey(icons: Record<string, Icon>): Map<string, Icon | undefined> {
  return new Map(Object.entries(icons).map(([name, icon]) => [keyOf(name), icon]))
}

/** `fas fa-info-circle`, `lucide-info` and `InfoCircle` lose their prefix, case and hyphens. */
function keyOf(name: string): string {
  return name.toLowerCase().replace(/^(?:(?:fa[bsr]?|fa-solid|fa-regular|lucide)[ -])+|[ _-]/g, '')
}
