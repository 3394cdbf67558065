import type {Nodes, Root} from 'hast'
import type {DrawIcon} from '../icons/draw.js'

/** The part of a vfile that takes warnings. */
export interface MessageTarget {
  message(
    reason: string,
    options: {place: Nodes['position']; source: string; ruleId: string}
  ): unknown
}

/**
 * Warns of what only the full entry can show. Admonitions and AnyBlock outputs lose their marks, so
 * that a column looks after them as it does any content: it scrolls for them and closes their tags.
 */
export function degradeToLite(tree: Root, drawIcon: DrawIcon, file?: MessageTarget): void {
  visit(tree, false)

  function visit(node: Nodes, isInBlock: boolean): void {
    let isBlock = false
    if (node.type === 'element') {
      const {properties} = node
      const icon = properties.dataMdHeaderIcon
      if (icon && !drawIcon(String(icon)))
        warn(node, `has no icon \`${icon}\`: pass it in \`icons\`, or`)
      for (const name of ['NewRow', 'Offset', 'Tiles', 'Float'])
        if (`dataMd${name}` in properties) warn(node, 'has no rows, offsets, tiles or floats:')
      isBlock = 'dataMdAdmonition' in properties || 'dataMdPart' in properties
      if (isBlock && !isInBlock) warn(node, 'does not style admonitions or AnyBlock:')
      if (isBlock || 'dataMdTitle' in properties || 'dataMdContent' in properties) {
        for (const name in properties) if (name.startsWith('dataMd')) delete properties[name]
      }
    }
    if ('children' in node) for (const child of node.children) visit(child, isInBlock || isBlock)
  }

  function warn({position}: Nodes, lack: string): void {
    const reason = `\`rehype-columns/lite\` ${lack} use \`rehype-columns\``
    file?.message(reason, {place: position, source: 'rehype-columns', ruleId: 'not-in-lite'})
  }
}
