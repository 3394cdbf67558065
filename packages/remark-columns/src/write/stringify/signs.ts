// Writing a tree must not change which `%%` signs pair up.

import type {Nodes, Root} from 'mdast'
import {fail} from '../../model/problems.js'
import {firstWithSigns} from '../../read/comments/blocks.js'
import {scanComments} from '../../read/comments/scan.js'
import {surveyLines} from '../../read/comments/survey-lines.js'
import {wordsOfComments} from '../draft/comments.js'

/** The signs of a text as they were typed, each with its backslash if it had one. */
const typedSigns = new WeakMap<Nodes, string[]>()

/** A tree has no escapes, so they are taken from the source. Without `writeAs`, a note with no block of ours is left alone. */
export function rememberEscapes(tree: Root, markdown: string, converts: boolean): void {
  if (!markdown.includes('\\%%')) return
  const source = markdown.replace(/^\uFEFF/, '')
  const nodes: Nodes[] = [tree]
  for (const node of nodes)
    if ('children' in node) for (const child of node.children) nodes.push(child)
  if (!converts && !nodes.some(({type}) => /^(?:columns|admonition|anyBlock)$/.test(type))) return
  for (const node of nodes) {
    const {start, end} = node.position ?? {}
    const signs =
      node.type === 'text' && start && source.slice(start.offset, end?.offset).match(/\\?%%/g)
    if (signs) typedSigns.set(node, signs)
  }
}

export function withEscapes(written: string, node: Nodes): string {
  const signs = [...(typedSigns.get(node) ?? [])]
  return signs.length > 0
    ? written.replace(/\\?%%/g, (own) => (signs.shift() === '\\%%' && own === '%%' ? '\\%%' : own))
    : written
}

/** Markers that are `%%` comments themselves can end one of the author's, or give a lone sign a partner. */
export function refuseOtherComments(tree: Root, written: string, writeAsTyped: () => string): void {
  const first = written.includes('%%') && firstWithSigns(tree)
  if (!first) return
  const [before, after] = [writeAsTyped(), written].map((text) =>
    String(wordsOfComments(text, scanComments(text, surveyLines)).map(({words}) => words))
  )
  if (before === after) return
  const reason =
    'Nothing is written: with `writeAs`, a `%%` comment from here on would hide other text, so end each before the next marker, or write `\\%%` if it is text'
  fail({ruleId: 'unsafe-edit', reason, place: first.position})
}
