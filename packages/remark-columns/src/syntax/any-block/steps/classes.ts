import type {Nodes} from 'mdast'
import type {Node} from 'unist'
import {isPart, part} from '../nodes.js'
import {findTable} from './grid.js'
import {nodeStep} from './step.js'

/** Nodes whose element is sure to get their properties. A quote may yet become an admonition. */
const takesClasses = new Set(['anyBlockPart', 'list', 'table', 'paragraph', 'heading'])

const tableLooks = new Map([
  ['ab-table-likelist', 'list'],
  ['ab-listtable-likelist', 'outline']
])

export const addDiv = nodeStep((nodes, names) => [
  withTones(part('group', nodes, {className: classesOf(names)}), names)
])

export const addClass = nodeStep((nodes, names) => {
  const classes = classesOf(names) ?? []
  const [only] = nodes.length === 1 ? (nodes as Nodes[]) : []
  const perRow = Number(classes.findLast((name) => /^ab-col[1-8]$/.test(name))?.slice(-1))
  const look = classes.map((name) => tableLooks.get(name)).find(Boolean)
  const table = look && findTable(nodes)
  if (table) table.data.hProperties.dataMdLook = look

  const [root = part('group', [])] =
    only?.type === 'columns' || takesClasses.has(only?.type ?? '')
      ? (nodes as Nodes[])
      : [part('group', nodes)]
  if (root.type === 'columns') {
    root.className = [...(root.className ?? []), ...classes]
    if (perRow) root.perRow = perRow
  } else {
    const properties = {...root.data?.hProperties}
    properties.className = [properties.className ?? [], classes].flat() as string[]
    if (perRow && isPart(root, 'cards')) properties.dataMdPerRow = String(perRow)
    root.data = {...root.data, hProperties: properties}
  }
  return [withTones(root, names)]
})

function classesOf(names = ''): string[] | undefined {
  return names.match(/[^\s,]+/g) ?? undefined
}

/** The classes that AnyBlock has styles for ask for ours: `ab-custom-text-red` is `text-red`. */
function withTones(node: Node, names: string | undefined): Node {
  const tones = (classesOf(names) ?? []).flatMap(
    (name) => /^ab-(?:custom|deco)-([a-z-]+)$/.exec(name)?.[1] ?? []
  )
  return tones.length > 0 ? part('group', [node], {dataMdTones: tones.join(' ')}) : node
}
