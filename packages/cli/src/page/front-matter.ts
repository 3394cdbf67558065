import type {Root} from 'mdast'
import {matterOf} from '../notes/matter.js'
import {withoutInlineComments} from '../notes/private/comments.js'

export interface PageFacts {
  title?: string | undefined
  /** Its name is shown as its title if it has no other, as in Obsidian. */
  isNamed?: boolean
  lang?: string | undefined
  dir?: string | undefined
}

export function readPageFacts(tree: Root, hasComments: boolean): PageFacts {
  const matter = matterOf(tree)
  const text = (key: string): string | undefined => {
    const value = matter(key)
    return (value && hasComments ? withoutInlineComments(value) : value) || undefined
  }
  return {title: text('title'), lang: text('lang'), dir: text('dir')}
}
