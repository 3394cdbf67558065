// A host gives ids only to headings, so we give a tab the one that its heading would have had.

import Slugger, {slug} from 'github-slugger'
import type {Heading, Nodes, PhrasingContent, Root} from 'mdast'
import {type AnyBlockPart, isPart} from './nodes.js'

const headingAttributes = /\s*(\{[.#][^{}]*\})$/
const holdsPhrasing = new Set(['paragraph', 'heading', 'table'])

interface HeadingLabel {
  title: PhrasingContent[]
  /** As they were typed, with their braces. */
  attributes: string
  id: string | undefined
}

/** `## Tea {#tea .active}` */
export function labelOfHeading({children, data}: Heading): HeadingLabel {
  const last = children.at(-1)
  const [whole, attributes = ''] =
    (last?.type === 'text' && headingAttributes.exec(last.value.slice(-300))) || []
  const value = last?.type === 'text' && whole ? last.value.slice(0, -whole.length) : undefined
  const title =
    value === undefined
      ? children
      : [...children.slice(0, -1), ...(value ? [{...last, value} as PhrasingContent] : [])]
  // The host's parser may have read the attributes already.
  const id = /[{\s]#([^\s}]+)/.exec(attributes)?.[1] ?? data?.hProperties?.id?.toString()
  return {title, attributes, id}
}

/**
 * Numbers tabs and headings of one name in the order of the note. A host does not count the tabs, so
 * a heading that comes after a tab of its name gets its id here too. No other heading is touched.
 */
export function giveTabsIds(tree: Root): void {
  if (!hasHeadingTab(tree)) return
  const titles: Array<Heading | AnyBlockPart> = []
  const slugger = new Slugger()
  collect(tree)

  const namesOfTabs = new Set(titles.flatMap((node) => (isPart(node) && idOf(node)) || []))
  for (const node of titles) {
    const text = shownText(node).replace(/%%.*?(?:%%|$)/gs, '')
    const name = slug(text.trim())
    if (idOf(node) || !name) continue
    const id = slugger.slug(name)
    if (isPart(node)) namesOfTabs.add(name).add(id)
    if (namesOfTabs.has(name) || namesOfTabs.has(id.replace(/-\d+$/, '')))
      node.data = {...node.data, hProperties: {...node.data?.hProperties, id}}
  }

  function collect(node: Nodes): void {
    const id = idOf(node)
    if (id) slugger.occurrences[id] = 0
    if (node.type === 'heading' || (isPart(node) && node.data.wasHeading)) titles.push(node)
    else if ('children' in node && !holdsPhrasing.has(node.type)) node.children.forEach(collect)
  }
}

function hasHeadingTab(node: Nodes): boolean {
  if (holdsPhrasing.has(node.type) || !('children' in node)) return false
  return (isPart(node) && Boolean(node.data.wasHeading)) || node.children.some(hasHeadingTab)
}

function idOf(node: Nodes): string | undefined {
  return (node.data?.hProperties?.id ?? ('id' in node ? node.id : undefined))?.toString()
}

/** Nodes that we do not know may be comments, whose words must not reach an id. */
function shownText(node: Nodes): string {
  const {type, value, data} = node as {type: string; value?: string; data?: {alias?: string}}
  if (/^(?:text|inlineCode|inlineMath|wikiLink)$/.test(type)) return data?.alias ?? value ?? ''
  return 'children' in node && type !== 'comment' ? node.children.map(shownText).join('') : ''
}
