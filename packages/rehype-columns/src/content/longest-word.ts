import type {Element, Nodes} from 'hast'

/** More letters than this are an address or the like, which may break. */
const ordinaryWord = /(?<![^\s-])[^\s-]{1,20}(?![^\s-])/g

/**
 * The estimated width in ems of the longest word, with the indentation of the lists and boxes round
 * it. Scripts that break between any letters have no words here.
 */
export function longestWord(node: Nodes): number {
  if ('children' in node) {
    const word = node.children.reduce((most, child) => Math.max(most, longestWord(child)), 0)
    const {tagName = '', properties = {}} = node as Partial<Element>
    const isIndented =
      /^(?:li|blockquote)$/.test(tagName) ||
      'dataMdContent' in properties ||
      'dataMdColumn' in properties
    return /^h[1-3]$/.test(tagName) ? word * 1.7 : word + (isIndented && word ? 2.2 : 0)
  }
  const text = node.type === 'comment' ? '' : ((node as {value?: string}).value ?? '')
  const words = text.replace(/<[^<>]*>|&\w+;|[\u2E80-\uD7FF]/g, ' ').match(ordinaryWord) ?? []
  return 0.6 * words.reduce((most, {length}) => Math.max(most, length), 0)
}
