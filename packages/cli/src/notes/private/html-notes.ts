import type {Root, RootContent} from 'mdast'
import type {NoteContext} from '../context.js'
import {eachParent} from '../nodes.js'

const tag = /<(\/?)(aside|div)(?=[\s>])[^<>]*>/gi
const notesClass = /\sclass=(?:"(?:[^"]*\s)?notes[\s"]|'(?:[^']*\s)?notes[\s']|notes[\s>])/i

/** Takes out speaker notes that are written as `<aside class="notes">` or as such a `div`. */
export function dropHtmlNotes(tree: Root, {conceal}: NoteContext): void {
  eachParent(tree, (parent) => {
    let depth = 0
    parent.children = parent.children.filter((node: RootContent) => {
      const wasHidden = depth > 0
      if (node.type !== 'html') {
        if (wasHidden) conceal(node.position)
        return !wasHidden
      }
      let shown = ''
      let from = 0
      for (const {0: text, 1: slash, index} of node.value.matchAll(tag)) {
        if (depth === 0 && !notesClass.test(text)) continue
        if (depth === 0) shown += node.value.slice(from, index)
        depth += slash ? -1 : 1
        from = index + text.length
      }
      if (wasHidden || from > 0) conceal(node.position)
      node.value = shown + (depth > 0 ? '' : node.value.slice(from))
      return node.value !== ''
    }) as typeof parent.children
  })
}
