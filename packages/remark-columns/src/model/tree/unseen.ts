import type {Literal, Node} from 'unist'

/** Whether a node leaves no mark where it stands, as a comment or a definition does. */
export function isUnseen(node: Node): boolean {
  const value = String((node as Partial<Literal>).value).trim()
  if (node.type === 'html')
    return value.startsWith('<!--') && value.indexOf('-->') === value.length - 3
  if (node.type === 'mdxFlowExpression') return value.startsWith('/*') && value.endsWith('*/')
  return ['definition', 'footnoteDefinition', 'mdxjsEsm'].includes(node.type)
}
