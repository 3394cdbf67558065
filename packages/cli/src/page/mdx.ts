import {h} from 'hastscript'
import type {Nodes} from 'mdast'
import type {} from 'remark-mdx'
import type {Options} from 'remark-rehype'

type Handler = NonNullable<NonNullable<Options['handlers']>['root']>
type JsxElement = Extract<Nodes, {type: 'mdxJsxFlowElement' | 'mdxJsxTextElement'}>

const nothing: Handler = () => undefined

/** Whether an attribute hides its element, and does not reach the page to do so. */
function hidesUnseen(attribute: JsxElement['attributes'][number], isHtml: boolean): boolean {
  if (attribute.type !== 'mdxJsxAttribute') return false
  const {name, value} = attribute
  if (isHtml && !(value instanceof Object)) return false
  const text = value instanceof Object ? value.value : (value ?? '')
  return name === 'hidden'
    ? text.trim() !== 'false'
    : name === 'style' && /display["']?\s*:\s*["']?none/.test(text)
}

const element: Handler = (state, node: JsxElement) => {
  const isHtml = /^[a-z][a-z\d-]*$/.test(node.name ?? '')
  if (node.attributes.some((attribute) => hidesUnseen(attribute, isHtml))) return
  const children = state.all(node)
  if (!node.name || !isHtml) return h(node.type === 'mdxJsxFlowElement' ? 'div' : 'span', children)
  const attributes = node.attributes.flatMap((attribute) =>
    attribute.type === 'mdxJsxAttribute' && !(attribute.value instanceof Object)
      ? [[attribute.name, attribute.value ?? true]]
      : []
  )
  return h(node.name, Object.fromEntries(attributes), children)
}

/** A note's code is not run. HTML elements stay, and a component gives way to its content. */
export const mdxHandlers: Options['handlers'] = {
  mdxjsEsm: nothing,
  mdxFlowExpression: nothing,
  mdxTextExpression: nothing,
  mdxJsxFlowElement: element,
  mdxJsxTextElement: element
}
