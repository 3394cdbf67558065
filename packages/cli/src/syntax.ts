import remarkWikiLink from '@flowershow/remark-wiki-link'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'
import {mathAsTyped} from './notes/math/index.js'

const markdown: PluggableList = [
  remarkFrontmatter,
  remarkGfm,
  remarkMath,
  mathAsTyped,
  remarkWikiLink
]
const mdx: PluggableList = [...markdown, remarkMdx]

/** The remark plugins that checks and edits read a note with. They hide nothing, so nothing is lost. */
export function pluginsFor(file: VFile): PluggableList {
  return isMdx(file) ? mdx : markdown
}

export function isMdx({extname}: VFile): boolean {
  return extname?.toLowerCase() === '.mdx'
}
