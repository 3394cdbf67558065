// Some comments are our syntax: `%% col-start %%` and `%%[table]%%`. One that looks like these and is
// not read as such is as private as any other.

import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {covers, editStrings, type Span, spanOf} from './text.js'

const words = '(?:(?!%%).)*'
/** A marker, a slip of one, or a header of AnyBlock's. Words after the name would make it a remark. */
const marker = String.raw`%%[ \t]*(?:col-[\w-]*[ \t]*(?:[:：\d]${words})?|\[[ \t]*[^\s|(\]%]*[ \t]*(?:[|(]${words})?\]:?[ \t]*)%%`
const wholeMarker = new RegExp(String.raw`^\s*${marker}$`, 'i')
/** The end of a masked comment must not be taken for the start of a marker. */
const markers = new RegExp(String.raw`%%[\s>\u2060]*%%|(?<!\\)(${marker})`, 'gi')
const columnMarker = /^\s*%%\s*col-/i
const wholeRegion = /^\s*%%\s*col-start[\s\S]*col-end\s*%%\s*$/i
const onlyPrefixes = /^[\s>*+\d.)-]*$/
const verbatimTypes = ['code', 'inlineCode', 'math', 'inlineMath', 'html', 'yaml']

export function isMarkerLike(comment: string): boolean {
  return wholeMarker.test(comment)
}

/** The comments that may be markers. What the tree has as code is no comment. */
export function findMarkers(text: string, tree?: Root): Span[] {
  const verbatim: Span[] = []
  if (tree) visit(tree, verbatimTypes, (node) => void verbatim.push(spanOf(node)))
  return [...text.matchAll(markers)]
    .filter(({1: found, index}) => found && !verbatim.some((span) => covers(span, index)))
    .map(({0: found, index}) => ({start: index, end: index + found.length}))
}

/** Those of the markers that gave the tree no region, column or AnyBlock output. */
export function unreadMarkers(text: string, found: Span[], tree: Root): Span[] {
  const blocks: Array<Span & {isRegion: boolean}> = []
  visit(tree, (node) => {
    if (node.type !== 'anyBlock' && node.type !== 'columns') return
    const span = spanOf(node)
    const isRegion = node.type === 'columns'
    // A region that a step has made has no markers, but one that a demo shows has its own.
    if (
      !isRegion ||
      node.syntax !== 'any-block' ||
      wholeRegion.test(text.slice(span.start, span.end))
    )
      blocks.push({...span, isRegion})
  })

  return found.filter(({start, end}) => {
    const block = blocks.findLast((span) => covers(span, start))
    if (!block || block.isRegion !== columnMarker.test(text.slice(start, end))) return true
    const from = block.isRegion ? text.lastIndexOf('\n', start) + 1 : block.start
    const endsRegion = block.isRegion && !text.slice(end, block.end).trim()
    return !endsRegion && !onlyPrefixes.test(text.slice(from, start))
  })
}

/** Takes the markers out of what shows a block as it was typed, such as the text of a copy button. */
export function dropMarkers(text: string, found: Span[], tree: Root): void {
  const typed = new Set(found.map(({start, end}) => text.slice(start, end)))
  // Code that is an example of a marker may have the same text as a real one.
  const isExample = (node: Nodes): boolean =>
    verbatimTypes.includes(node.type) &&
    node.position !== undefined &&
    !found.some(({start}) => covers(spanOf(node), start))
  visit(tree, (node) => {
    editStrings(node, (value) =>
      value.replace(markers, (comment) => (typed.has(comment) && !isExample(node) ? '' : comment))
    )
  })
}
