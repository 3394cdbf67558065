import type {Element, ElementContent, Properties} from 'hast'
import {ownMark} from './own-mark.js'

/** `selector` is a tag name and any classes: `span.a.b`. hastscript would add 1 kB to a bundle. */
export function h(
  selector: string,
  properties: Properties = {},
  children: Array<ElementContent | string | undefined> = []
): Element {
  const [tagName = '', ...className] = selector.split('.')
  return {
    type: 'element',
    tagName,
    properties:
      className.length > 0 ? {className, ...ownMark(className), ...properties} : properties,
    children: children.flatMap((child) =>
      typeof child === 'string' ? {type: 'text', value: child} : (child ?? [])
    )
  }
}
