import type {Nodes} from 'hast'

/** More letters than this are an address or the like, which may break. */
const ordinaryWord = /(?<![^\s-])[^\s-]{1,20}(?![^\s-])/g

/** The estimated width in ems of the longest word. Scripts that break between any letters count as short. */
export function longestWord(node: Nodes): number {
  if ('children' in node) {
    const scale = node.type === 'element' && /^h[1-3]$/.test(node.tagName) ? 1.6 : 1
    return scale * node.children.reduce((most, child) => Math.max(most, longestWord(child)), 0)
  }
  const text = node.type === 'comment' ? '' : String((node as {value?: string}).value ?? '')
  const words = text.replace(/<[^<>]*>|&\w+;|[\u2E80-\uD7FF]/g, ' ').match(ordinaryWord) ?? []
  return 0.6 * words.reduce((most, {length}) => Math.max(most, length), 0)
}
