import type {Image, ImageReference, Root} from 'mdast'
import type {} from 'mdast-util-highlight-mark'
import {visit} from 'unist-util-visit'
import {addProperties, element, isMark} from '../nodes.js'

/** Gives highlights, tags and the sizes of images their HTML. */
export function describeInlines(tree: Root): void {
  visit(tree, (node, index, parent) => {
    if (node.type === 'highlight') node.data = {...node.data, hName: 'mark'}
    else if (node.type === 'image' || node.type === 'imageReference') takeSize(node)
    else if (isMark(node, 'tag') && parent && index !== undefined) {
      const {value, position} = node
      const tag = element('span', {className: ['tag']}, [{type: 'text', value, position}])
      parent.children[index] = {...tag, position}
    }
  })
}

/** `![alt|120](image)`, `![alt|120x80](image)` or `![120](image)`. */
function takeSize(node: Image | ImageReference): void {
  const [size, width, height] =
    /(?:^|\s*\|\s*)(\d{1,4})(?:x(\d{1,4}))?\s*$/.exec(node.alt?.slice(-40) ?? '') ?? []
  if (!size || !node.alt || (!size.includes('|') && size !== node.alt)) return
  node.alt = node.alt.slice(0, -size.length)
  addProperties(node, {width: Number(width), ...(height && {height: Number(height)})})
}
