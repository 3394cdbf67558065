import type {Element} from 'hast'

/**
 * Keeps an MDX site from swapping a `details` or a `summary` of ours for its own component, which
 * would add a second box and arrow. MDX leaves alone what is marked as JSX that an author typed.
 */
export function keepNative(element: Element): void {
  if (/^(?:details|summary)$/.test(element.tagName))
    element.data = Object.assign({_mdxExplicitJsx: true}, element.data)
}
