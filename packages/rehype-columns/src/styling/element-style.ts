import type {Element} from 'hast'
import type {SheetPart} from '../styles/full-sheet.js'
import {ownMark} from './own-mark.js'

/** The classes and declarations for one element, and the parts of the sheet that they need. */
export class ElementStyle {
  readonly #classes: string[] = []
  readonly #declarations: string[] = []
  readonly #usedParts: Set<SheetPart>

  constructor(usedParts: Set<SheetPart>) {
    this.#usedParts = usedParts
  }

  add(part: SheetPart, ...classes: string[]): void {
    this.#usedParts.add(part)
    this.#classes.push(...classes)
  }

  /** The value must have been validated. */
  set(property: string, value: string | number | undefined): void {
    if (value !== undefined) this.#declarations.push(`${property}:${value}`)
  }

  /** What the element already has comes last, so an author's `style` wins. */
  applyTo({properties}: Element): void {
    const {className, style} = properties
    const own = Array.isArray(className) ? className : (String(className ?? '').match(/\S+/g) ?? [])
    const classes = [...new Set([...this.#classes, ...own])]
    if (classes.length > 0) properties.className = classes
    if (this.#declarations.length > 0) {
      properties.style = this.#declarations.join(';') + (style ? `;${style}` : '')
    }
    Object.assign(properties, ownMark(this.#classes))
  }
}
