// GFM tries each word as the start of an e-mail address, and then searches the tree several times for
// links that it has missed. That is a fifth of the time of parsing, and most notes need neither.

import type {Nodes} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Construct, Extension} from 'micromark-util-types'

const address = /https?:\/\/|www\.|@/i

/** A copy of a syntax that reads e-mail addresses only while `mayHaveEmail` says so. */
export function withEmailOnDemand(extension: Extension, mayHaveEmail: () => boolean): Extension {
  const lists = Object.entries(extension.text ?? {}).map(
    ([code, list]) => [code, [list ?? []].flat()] as const
  )
  if (!lists.some(([, list]) => list.some(isEmail))) return extension
  const others = Object.fromEntries(
    lists.map(([code, list]) => [code, list.filter((construct) => !isEmail(construct))])
  )
  return {
    ...extension,
    // micromark reads it afresh for each text.
    get text() {
      return mayHaveEmail() ? extension.text : others
    }
  }
}

/** A copy of an extension that searches for missed links only in a tree that may have one. */
export function withSearchOnDemand(extension: FromMarkdown): FromMarkdown {
  if (!extension.enter?.literalAutolink) return extension
  const transforms = extension.transforms?.map(
    (search): typeof search =>
      (tree) =>
        hasBareAddress(tree) ? search(tree) : undefined
  )
  return {...extension, transforms}
}

function isEmail({name}: Construct): boolean {
  return name === 'emailAutolink'
}

function hasBareAddress(node: Nodes): boolean {
  if (node.type === 'text') return address.test(node.value)
  return node.type !== 'link' && 'children' in node && node.children.some(hasBareAddress)
}
