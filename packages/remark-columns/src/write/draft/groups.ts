import type {Typed} from '../../model/typed.js'
import {codeFence} from './draft.js'

/** A code fence that groups blocks as one column. Any row of blocks can hold any such fence. */
export function writeFencedGroup(typed: Typed | undefined, text: string): string {
  const {opener = 'col-md', settings = []} = typed ?? {}
  // Its first line must not be taken for a parameter.
  const gap = opener.startsWith('ad-') && (settings.length > 0 || /^\w+:/.test(text)) ? [''] : []
  return codeFence(opener, [...settings, ...gap, text])
}
