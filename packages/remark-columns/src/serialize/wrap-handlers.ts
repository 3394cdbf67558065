import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Kinds} from '../parse/kinds.js'
import type {Syntax} from '../syntax/syntax.js'
import {fenceFor} from '../write/draft.js'
import {markerEscaper} from './escape.js'

/** An extension that goes after all others, and adds to what their handlers write. */
export function wrapHandlers(others: Options[], kinds: Kinds, syntaxes: Syntax[]): Options {
  const escapeMarkers = markerEscaper(kinds, syntaxes)
  const {paragraph = plainParagraph, containerDirective} = handlersOf({extensions: others})
  return {
    handlers: {
      paragraph: (node, parent, state, info) =>
        escapeMarkers(paragraph(node, parent, state, info), state.stack.includes('columns')),
      ...(containerDirective && {containerDirective: withLongerFence(containerDirective)})
    }
  }
}

function handlersOf({extensions, handlers}: Options): NonNullable<Options['handlers']> {
  return Object.assign({}, ...(extensions ?? []).map(handlersOf), handlers)
}

/** The default handler, whose import would bundle all the others. */
const plainParagraph: Handle = (node, _, state, info) => {
  const exits = [state.enter('paragraph'), state.enter('phrasing')]
  const text = state.containerPhrasing(node, info)
  for (const exit of exits) exit()
  return text
}

/** remark-directive sizes a fence by the directives in it, and does not know of ours. */
function withLongerFence(handle: Handle): Handle {
  return (...parameters) => {
    const text = handle(...parameters)
    const [, colons = '', inside = ''] = /^(:+)([\s\S]*\n)\1$/.exec(text) ?? []
    const fence = fenceFor(inside, ':')
    return colons && fence.length > colons.length ? fence + inside + fence : text
  }
}
