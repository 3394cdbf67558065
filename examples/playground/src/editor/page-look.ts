import {create} from '../dom.js'

/** How the page sets a kind of block. */
export interface BlockLook {
  /** Declarations for the lines of the block. */
  font: string
  above: number
  below: number
  indent: number
}

export type PageLook = Map<string, BlockLook>

const tagNames = ['p', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'ul', 'blockquote', 'pre'] as const
const fontProperties = ['font-family', 'font-size', 'font-weight', 'line-height', 'letter-spacing']

/** Measures samples where the editor will be, so that it follows whatever styles the page has. */
export function pageLookIn(parent: HTMLElement): PageLook {
  const samples = tagNames.map((name) => create(name))
  // The first and the last block of a column lose a margin.
  const holder = create('div', {}, create('div'), ...samples, create('div'))
  parent.append(holder)
  const look = new Map(samples.map((sample) => [sample.localName, lookOf(sample)]))
  holder.remove()
  return look
}

export function lookOf(element: Element): BlockLook {
  const style = getComputedStyle(element)
  const pixels = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0
  return {
    font: fontProperties.map((name) => `${name}:${style.getPropertyValue(name)};`).join(''),
    above: pixels('margin-top'),
    below: pixels('margin-bottom'),
    indent: pixels('padding-inline-start') + pixels('border-inline-start-width')
  }
}
