// A comment may hold a marker, run past its column, or lie in text that AnyBlock cuts up or a copy
// button keeps. So the reader never sees the words of what Quartz takes for a comment.

import type {Root} from 'mdast'
import type {Literal, Node} from 'unist'
import {SKIP, visit} from 'unist-util-visit'
import {isMarkerLike} from './markers.js'
import {editStrings, type Span, spanOf} from './text.js'

/** It shows as nothing, and unlike a space it makes no line blank. */
const filler = '\u2060'
const maskedComment = new RegExp(`%%[\\s>]*${filler}[\\s>${filler}]*%%`, 'g')

/** The text with the words of these comments replaced. Every other character keeps its place. */
export function mask(text: string, comments: Span[]): string {
  const characters = text.split('')
  for (const {start, end} of comments)
    for (const {1: word, index} of text.slice(start, end).matchAll(/^[ \t>]+|%%|(\S)/gm))
      if (word) characters[start + index] = filler
  return characters.join('')
}

/** Masks the tree's comments, but for those that may be markers. */
export function maskComments(text: string, tree: Root): string {
  const comments = commentsIn(tree)
    .map(spanOf)
    .filter(({start, end}) => !isMarkerLike(text.slice(start, end)))
  // One that is never closed hides the rest of the note, and to the reader it would be text.
  const isOpen = ({start, end}: Span): boolean =>
    text.slice(start, end).split('%%').length === 2 && !text.slice(end).trim()
  return mask(text, comments) + (comments.some(isOpen) ? '\n%%' : '')
}

/** The same for comments that no node shows, as they are on lines of settings. */
export function withoutCommentsInSettings(text: string, tree: Root): string {
  const shown = new Set<number>()
  visit(tree, (node) => {
    const {start, end} = node.position ?? {}
    if (start && end && 'value' in node)
      for (let line = start.line; line <= end.line; line++) shown.add(line)
  })
  return text
    .split('\n')
    .map((line, index) =>
      shown.has(index + 1) || !/^[^%]*\w[^%]*[:=]/.test(line)
        ? line
        : line.replace(/%%.*?%%/g, (comment) => ' '.repeat(comment.length))
    )
    .join('\n')
}

/** Whether the text has `%%` signs besides those of the tree's comments. */
export function mayHaveMoreComments(text: string, tree: Root): boolean {
  let from = 0
  for (const {start, end} of commentsIn(tree).map(spanOf)) {
    if (text.slice(from, start).includes('%%')) return true
    from = end
  }
  return text.includes('%%', from)
}

/** Takes out what is left of comments: Quartz reads their nodes for the contents, and we may have made text of one. */
export function dropComments(tree: Root): void {
  for (const comment of commentsIn(tree)) Object.assign(comment, {value: '', children: []})
  visit(tree, (node) => editStrings(node, (value) => value.replace(maskedComment, '')))
}

function commentsIn(tree: Node): Literal[] {
  const comments: Literal[] = []
  visit(tree, 'comment', (node) => {
    comments.push(node as Literal)
    return SKIP
  })
  return comments
}
