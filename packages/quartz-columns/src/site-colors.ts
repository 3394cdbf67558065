// Where the site sets no `--md-columns-*` colour, its Quartz theme comes before our own default. A rule
// cannot say that: on our blocks it would hide the site's setting, and on the root it would miss a
// theme that colours the body.

import type {Root} from 'hast'
import {visit} from 'unist-util-visit'

export function withSiteColors(css: string): string {
  return css
    .replace(/(?<=--md-columns-accent,\s*)#\w+/g, 'var(--secondary,$&)')
    .replace(/(?<=--md-columns-page,\s*)oklch\(.*? 0 0\)/g, 'var(--light,$&)')
}

export function useSiteColors(tree: Root): undefined {
  visit(tree, 'element', ({properties}) => {
    if (typeof properties.style === 'string') properties.style = withSiteColors(properties.style)
  })
}
