import type {ElementContent, Root as HastRoot} from 'hast'
import type {Html, Nodes, Parent, PhrasingContent, Root, RootContent} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import rehypeColumns from 'rehype-columns'
import {visit} from 'unist-util-visit'

const style = rehypeColumns({injectStyles: false})

/**
 * Gatsby has no rehype stage. So rehype-columns styles a throwaway HTML tree, and what it did to our
 * elements is copied to their nodes. The content stays Markdown, for the plugins that come later.
 */
export function styleColumns(tree: Root): void {
  const nodes = numberOurNodes(tree)
  if (nodes.length === 0) return

  const sources = new Map<{value: string}, Html>()
  const html = toHast(tree, {
    handlers: {
      html(_, node: Html) {
        const raw = {type: 'raw' as const, value: node.value}
        sources.set(raw, node)
        return raw
      }
    }
  }) as HastRoot
  const existing = new Set<object>()
  visit(html, (node) => {
    existing.add(node)
  })

  style(html)

  for (const [raw, node] of sources) node.value = raw.value
  visit(html, 'element', ({properties: {nodeIndex, ...hProperties}, children}) => {
    const node = nodes[Number(nodeIndex)]
    if (!node) return
    node.data = {...node.data, hProperties}
    if ('children' in node)
      (node as Parent).children = withAdditions(children, node.children, existing)
  })
}

function numberOurNodes(tree: Root): Nodes[] {
  const nodes: Nodes[] = []
  visit(tree, (node) => {
    const properties = node.data?.hProperties ?? {}
    if (Object.keys(properties).some((name) => name.startsWith('dataMd'))) number(node)
    // Tables in our blocks are given a width for print.
    if (node.type === 'columns' || node.type === 'admonition') visit(node, 'table', number)
  })
  return nodes

  function number(node: Nodes): undefined {
    node.data ??= {}
    node.data.hProperties ??= {}
    node.data.hProperties.nodeIndex ??= nodes.push(node) - 1
  }
}

/**
 * rehype-columns keeps the content between two breaks together, and adds elements before, after or round
 * it. They become nodes, with the content in the place of its own HTML.
 */
function withAdditions(
  styled: ElementContent[],
  content: RootContent[],
  existing: Set<object>
): RootContent[] {
  const rest = [...content]
  const result = styled.flatMap(convert)
  return [...result, ...rest]

  function convert(child: ElementContent): RootContent[] {
    if (existing.has(child)) {
      const end = rest.findIndex(({type}) => type === 'columnBreak')
      const isBreak = child.type === 'element' && String(child.properties.className) === 'mdc-break'
      return rest.splice(0, end === -1 ? rest.length : end + Number(isBreak))
    }
    if (child.type === 'raw') return [{type: 'html', value: child.value}]
    if (child.type === 'text') return child.value.trim() ? [{type: 'text', value: child.value}] : []
    if (child.type !== 'element') return []
    const data = {hName: child.tagName, hProperties: child.properties}
    return [
      {type: 'emphasis', children: child.children.flatMap(convert) as PhrasingContent[], data}
    ]
  }
}
