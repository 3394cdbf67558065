import type {VFile} from 'vfile'
import {parseDocument} from 'yaml'
import {isComputed, matterOfFiles} from '../notes/parser.js'
import {withoutInlineComments} from '../notes/private/comments.js'
import {withoutHidden} from '../notes/private/unparsed.js'
import {placeOfLine} from '../notes/warn.js'

export interface PageFacts {
  title?: string | undefined
  /** Its name is shown as its title if it has no other, as in Obsidian. */
  isNamed?: boolean
  lang?: string | undefined
  dir?: string | undefined
}

/** For a file that has been parsed. */
export function readPageFacts(file: VFile): PageFacts {
  const matter = matterOfFiles.get(file)
  const text = (key: string): string | undefined => {
    for (const block of matter?.blocks.filter((each) => each.text.includes(key)) ?? []) {
      // As it was typed: a title such as `1.10` is no number.
      const value = parseDocument(block.text, {schema: 'failsafe'}).get(key)
      if (!matter || typeof value !== 'string' || !value) continue
      const uncommented = isComputed(file) ? value : withoutInlineComments(value)
      return withoutHidden(uncommented, placeOfLine(block.line), matter.context) || undefined
    }
  }
  return {title: text('title'), lang: text('lang'), dir: text('dir')}
}
