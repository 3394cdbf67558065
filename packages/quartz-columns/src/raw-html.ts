// Quartz parses raw HTML before rehype-columns can balance it, and a `div` that an author leaves open
// would swallow the next column. Until then a column is an element that HTML lets no tag cross.

import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'

const boundary = 'applet'
const holders = ['column', 'admonitionContent', 'anyBlockPart']

export function fenceInHtml(tree: Root): undefined {
  visit(tree, holders, ({data}) => {
    if (data?.hName === 'div') data.hName = boundary
  })
}

export function restoreDivs(tree: HastRoot): undefined {
  visit(tree, 'element', (element) => {
    const isOurs = () => Object.keys(element.properties).some((name) => name.startsWith('dataMd'))
    if (element.tagName === boundary && isOurs()) element.tagName = 'div'
  })
}
