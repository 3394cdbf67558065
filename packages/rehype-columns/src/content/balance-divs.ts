import type {Element, Nodes} from 'hast'
import {isOurBlock} from '../bare/marks.js'

/** A node of HTML that has not been parsed, as remark-rehype makes with `allowDangerousHtml`. */
interface RawHtml {
  type: string
  value: string
}

const divTag =
  /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea)\b[\s\S]*?(?:<\/\1|$)|<(\/?)div(?=[\s/>])[^<>]*>/gi

/** A `div` that an author leaves open would swallow the next column, and a spare end tag end this one. */
export function balanceDivs(column: Element): void {
  let depth = 0
  for (const child of column.children) balance(child)
  if (depth > 0) (column.children as RawHtml[]).push({type: 'raw', value: '</div>'.repeat(depth)})

  function balance(node: Nodes | RawHtml): void {
    if ('children' in node) {
      if (isOurBlock(node)) return
      for (const child of node.children) balance(child)
    } else if (node.type === 'raw' && 'value' in node) {
      node.value = node.value.replace(divTag, (tag, _, slash?: string) => {
        if (slash && depth === 0) return ''
        if (slash !== undefined) depth += slash ? -1 : 1
        return tag
      })
    }
  }
}
