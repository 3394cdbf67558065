// Quartz's parser makes nodes of its own from text that may be our syntax. The reader is given the
// standard nodes in their place, and those that it leaves become Quartz's again.

import type {BlockContent, Blockquote, Heading, Paragraph, PhrasingContent, Root, Text} from 'mdast'
import type {Literal, Node, Parent} from 'unist'
import {visit} from 'unist-util-visit'

export interface Callout extends Parent {
  /** With its metadata. */
  calloutType: string
  collapsed: boolean | null
}

export const ourBlocks = ['columns', 'admonition', 'anyBlock', 'fencedDiv']

type StandIn = (Blockquote & {original: Callout}) | (Text & {original: Literal})

export function asStandard(tree: Root): Root {
  replaceNodes(tree, (node) => {
    if (node.type === 'callout') return asQuote(node as Callout)
    // Lists are laid out by such tags as `#mcl/list-grid`.
    if (node.type === 'tag' && /^mcl\//i.test(String((node as Literal).value)))
      return asText(node as Literal)
  })
  visit(tree, 'heading', joinHashes)
  return tree
}

export function asQuartz(tree: Root): Root {
  replaceNodes(tree, (node) => {
    if (!('original' in node)) return
    const standIn = node as StandIn
    const {original, position} = standIn
    if (standIn.type === 'blockquote') return {...asCallout(standIn), position}
    const {value} = standIn
    return value === asText(original as Literal).value
      ? {...original, position}
      : {type: 'text', value, position}
  })
  return tree
}

/** The reader parses a title as the text of a heading. In `title: ## Oak`, 0.1.2 finds a tag there. */
function joinHashes({depth, children}: Heading): undefined {
  const [tag, text] = children as [Literal?, PhrasingContent?]
  if (depth > 1 || tag?.type !== 'tag' || !/^#+$/.test(String(tag.value)) || text?.type !== 'text')
    return
  const position = tag.position && text.position && {...text.position, start: tag.position.start}
  children.splice(0, 2, {type: 'text', value: `#${tag.value}${text.value}`, position})
}

function replaceNodes(tree: Node, replace: (node: Node) => Node | undefined): void {
  visit(tree, (node) => {
    const parent = node as Partial<Parent>
    parent.children &&= parent.children.map((child) => replace(child) ?? child)
  })
}

function asText(original: Literal): StandIn & Text {
  return {type: 'text', value: `#${original.value}`, position: original.position, original}
}

function asQuote(original: Callout): StandIn {
  const {calloutType, collapsed, children, position} = original
  const title = titleOf(original)
  const fold = collapsed === null ? '' : collapsed ? '-' : '+'
  const marker = position && {start: position.start, end: title?.position?.start ?? position.start}
  const head: Paragraph = {
    type: 'paragraph',
    children: [
      {type: 'text', value: `[!${calloutType}]${fold} `, position: marker},
      ...((title?.children ?? []) as PhrasingContent[])
    ],
    position: marker && {...marker, end: title?.position?.end ?? marker.end}
  }
  const body = children.slice(title ? 1 : 0) as BlockContent[]
  return {type: 'blockquote', children: [head, ...body], position, original}
}

function asCallout({original, children}: Blockquote & {original: Callout}): Callout {
  const [head, ...body] = children as [Paragraph, ...BlockContent[]]
  const title = titleOf(original) && {
    ...(titleOf(original) as Parent),
    children: head.children.slice(1)
  }
  return {...original, children: title ? [title, ...body] : body}
}

function titleOf({children: [first]}: Callout): Parent | undefined {
  return first?.type === 'calloutTitle' ? (first as Parent) : undefined
}
