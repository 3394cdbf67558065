import type {Element} from 'hast'

export function classesOf({properties: {className}}: Element): string[] {
  return Array.isArray(className) ? className.map(String) : []
}

/** A copy button is not content, and does not count. */
export function lastElementIn({children}: Element): Element | undefined {
  return children.findLast(
    (child): child is Element => child.type === 'element' && child.tagName !== 'button'
  )
}
