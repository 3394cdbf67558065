import type {Root} from 'mdast'
import type {Parent} from 'unist'
import {visit} from 'unist-util-visit'

const holders = ['column', 'admonitionContent', 'anyBlock', 'anyBlockPart', 'fencedDiv']
const blocks = /^(?:paragraph|heading|blockquote|callout|list|table|code)$/

/** It becomes text in HTML. As a text node, hard-line-breaks would make a break of it. */
const lineEnding = () => ({type: 'lineEnding', value: '\n'})

/**
 * Puts a line ending between the blocks in ours, as there is between those of a note. Quartz counts on
 * it to find the `^id` under a quote, and to keep words apart in descriptions.
 */
export function putBlocksOnLines(tree: Root): void {
  visit(tree, holders, (node) => {
    const parent = node as Parent
    if (!parent.children.some(({type}) => blocks.test(type))) return
    parent.children = [lineEnding(), ...parent.children.flatMap((child) => [child, lineEnding()])]
  })
}
