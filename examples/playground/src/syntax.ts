import remarkWikiLink from '@flowershow/remark-wiki-link'
import {convertTargets} from 'remark-columns/edit'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import type {PluggableList} from 'unified'

/** The remark plugins that the preview and the edits both read a note with. */
export const plugins: PluggableList = [remarkFrontmatter, remarkGfm, remarkMath, remarkWikiLink]

export const targets = convertTargets.map(({name, title}) => [name, title] as const)

export type Target = (typeof targets)[number][0]

export function targetOf(syntax: string): Target | undefined {
  return targets.find(([name]) => name === syntax)?.[0]
}
