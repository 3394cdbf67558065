import type {Nodes} from 'mdast'
import type {Attributes} from 'remark-columns/reader'
import type {Matter} from '../matter.js'

type Named = Pick<Attributes, 'element' | 'values'>

/** What remark-columns keeps of a `:::` fence, and what remark-directive makes of one. */
interface Fenced {
  className?: string[]
  name?: string
  attributes?: Record<string, string | null | undefined>
  data?: {typed?: {fence?: {attributes: Array<[string, string | undefined]>}}}
}

/** Whether classes and conditions keep a block or a span off a web page. */
export function isHidden({element: {className = []}, values}: Named, matter: Matter): boolean {
  const classes = className.map((name) => name.toLowerCase())
  if (classes.includes('notes')) return true
  const hides = classes.includes('content-hidden')
  if (!hides && !classes.includes('content-visible')) return false

  const results = Array.from(values).flatMap(([name, value]) => {
    const [, word, subject] = /^(when|unless)-(format|profile|meta)$/.exec(name) ?? []
    if (!subject) return []
    const is =
      subject === 'format'
        ? /^html(?:[45]|:js)?$/.test(value)
        : subject === 'meta'
          ? flagIn(matter, value)
          : false
    return [is === undefined ? is : is === (word === 'when')]
  })
  // A project's own metadata is not known here, and to hide is the safe guess.
  return results.includes(undefined) || results.every(Boolean) === hides
}

/** The same for a node that another plugin has made of a fence. */
export function isHiddenFence(node: Nodes, matter: Matter): boolean {
  const {className, name, attributes, data} = node as Fenced
  const type: string = node.type
  if (type === 'containerDirective') {
    const values = new Map(
      Object.entries(attributes ?? {}).map(([key, value]) => [key, value ?? ''])
    )
    return isHidden(
      {element: {className: [name ?? '', ...(values.get('class')?.split(' ') ?? [])]}, values},
      matter
    )
  }
  const fence = data?.typed?.fence
  if (!className || !fence) return false
  const values = new Map(fence.attributes.map(([key, value = '']) => [key.toLowerCase(), value]))
  return isHidden({element: {className}, values}, matter)
}

function flagIn(matter: Matter, path: string): boolean | undefined {
  const value = matter(...path.split('.'))
  return value === undefined ? undefined : /^(?:true|yes)$/i.test(value)
}
