import type {Options} from 'mdast-util-to-markdown'
import type {AnyBlock, AnyBlockPart} from './nodes.js'

/** Steps cannot be run backwards, so a block is written as its source. */
export const anyBlockToMarkdown: Options = {
  handlers: {
    anyBlock: ({source}: AnyBlock) => source,
    // Only a part that a plugin took out of its block is written.
    anyBlockPart: ({children}: AnyBlockPart, parent, state, info) =>
      state.handle({type: 'root', children}, parent, state, info)
  }
}
