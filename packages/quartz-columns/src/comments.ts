// A comment may hold a marker, run past its column, or lie in text that AnyBlock cuts up or a copy
// button keeps. So the reader never sees the words of what Quartz takes for a comment.

import type {Root} from 'mdast'
import type {Literal, Node} from 'unist'
import {SKIP, visit} from 'unist-util-visit'

/** It shows as nothing, and unlike a space it makes no line blank. */
const filler = '\u2060'
/** A marker, a slip of one, or a header of AnyBlock's. Words after the name would make it a remark. */
const markerLike =
  /^\s*%%\s*(?:col-[\w-]*\s*(?:[:：\d].*)?|\[\s*[^\s|(\]]*\s*(?:[|(].*)?\]:?\s*)%%$/i
const strayMarker = /^%%[ \t]*col-.*%%$/i
const maskedComment = new RegExp(`%%[\\s>]*${filler}[\\s>${filler}]*%%`, 'g')
const settled = new RegExp(
  `%%[\\s>${filler}]*%%|^[ \\t>]*%%[ \\t]*col-[\\w:,#.-]*[ \\t]*%%[ \\t]*$`,
  'gim'
)

/** The text with the words of the tree's comments replaced. Every other character keeps its place. */
export function masked(text: string, tree: Root): string {
  const source = text.replace(/^\uFEFF/, '')
  const characters = source.split('')
  let closer = ''
  eachComment(tree, ({position}) => {
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
    const comment = source.slice(start, end)
    if (markerLike.test(comment)) return
    for (const {1: word, index} of comment.matchAll(/^[ \t>]+|%%|(\S)/gm))
      if (word) characters[start + index] = filler
    // One that is never closed hides the rest of the note, and to the reader it would be text.
    if (comment.split('%%').length === 2 && !source.slice(end).trim()) closer = '\n%%'
  })
  const result = characters.join('') + closer
  return result === source ? text : result
}

/** The same for comments that no node shows, as they are on lines of settings. */
export function withoutCommentsInSettings(text: string, tree: Root): string {
  const shown = new Set<number>()
  visit(tree, (node) => {
    const {start, end} = node.position ?? {}
    if (start && end && 'value' in node)
      for (let line = start.line; line <= end.line; line++) shown.add(line)
  })
  const blank = (comment: string): string =>
    markerLike.test(comment) ? comment : ' '.repeat(comment.length)
  return text
    .split('\n')
    .map((line, index) =>
      shown.has(index + 1) || !/^[^%]*\w[^%]*[:=]/.test(line)
        ? line
        : line.replace(/%%.*?%%/g, blank)
    )
    .join('\n')
}

/** Whether there may still be words between `%%` signs. */
export function mayHaveComment(text: string): boolean {
  return text.replace(settled, '').includes('%%')
}

/** Takes out what is left of comments: Quartz reads their nodes for the contents, and we may have made text of one. */
export function dropComments(tree: Root, text: string): Root {
  eachComment(tree, (node) => Object.assign(node, {value: '', children: []}))
  visit(tree, (node) => {
    if (
      node.type === 'text' &&
      strayMarker.test(node.value) &&
      text[node.position?.start.offset ?? -1] === '%'
    )
      node.value = ''
    for (const fields of [node, node.data?.hProperties ?? {}] as Array<Record<string, unknown>>)
      for (const [name, value] of Object.entries(fields))
        if (typeof value === 'string') fields[name] = value.replace(maskedComment, '')
  })
  return tree
}

function eachComment(tree: Node, use: (comment: Literal) => void): void {
  visit(tree, 'comment', (node) => {
    use(node as Literal)
    return SKIP
  })
}
