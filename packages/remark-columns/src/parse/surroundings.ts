import {codes} from 'micromark-util-symbol'
import type {ParseContext, Point, TokenizeContext} from 'micromark-util-types'
import type {Host, Nesting} from './block.js'

declare module 'micromark-util-types' {
  interface ParseContext {
    _columns?: Surroundings
  }
}

/** What a flow construct is not told of the place where it is tried. */
interface Surroundings {
  nesting: Nesting
  /** The document that is being read. */
  document: TokenizeContext | undefined
  /** By line number: the document that read it, and where its text starts. */
  notedLines: Map<number, [TokenizeContext, Point]>
}

/**
 * micromark makes one parser for each file, and shares it with that file's sub-documents. A WeakMap
 * would not do: its values lead back to the parser, so all tokens would outlive minor collections.
 */
export function surroundingsOf(parser: ParseContext): Surroundings {
  parser._columns ??= {nesting: {regions: 0, others: 0}, document: undefined, notedLines: new Map()}
  return parser._columns
}

export function hostOf({constructs}: ParseContext): Host {
  const disabled = constructs.disable.null ?? []
  return {
    hasIndentedCode: !disabled.includes('codeIndented'),
    hasMath: codes.dollarSign in constructs.flow,
    isMdx: disabled.includes('htmlFlow') && codes.leftCurlyBrace in constructs.flow
  }
}
