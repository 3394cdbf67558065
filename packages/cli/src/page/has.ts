import type {Nodes} from 'hast'

/** Whether a node, or any in it, passes a test. */
export function has(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || ('children' in node && node.children.some((child) => has(child, test)))
}
