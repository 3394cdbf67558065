import type {Block, Origin} from './block.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    /** Raw lines, until `resolve` has replaced them. */
    columnsLines: 'columnsLines'
    columnsBlock: 'columnsBlock'
    columnsLabel: 'columnsLabel'
  }

  interface Token {
    _columnsBlock?: {block: Block; origin: Origin; isSealed: boolean}
    _columnsResolve?: () => Event[]
  }
}
