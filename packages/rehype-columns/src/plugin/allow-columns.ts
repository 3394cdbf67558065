import {defaultSchema} from 'hast-util-sanitize'
import {admonitionProperties} from '../admonition/settings.js'
import {partProperties, partTags} from '../any-block/settings.js'
import {columnProperties} from '../columns/settings.js'

/** The part of a rehype-sanitize schema that we add to. */
interface SanitizeSchema {
  tagNames?: string[] | null | undefined
  attributes?: Record<string, unknown[]> | null | undefined
}

const additions: Array<[tagName: string, properties: string[]]> = [
  ['div', [...columnProperties(), ...admonitionProperties]],
  ['details', [...admonitionProperties, 'open']],
  ['summary', ['dataMdTitle']],
  ['p', ['dataMdHeader']],
  ...partTags.map((tagName): [string, string[]] => [tagName, partProperties])
]

/**
 * A copy of a rehype-sanitize schema that lets the bare elements through. It allows no class and no
 * style: rehype-columns adds those afterwards, from values that it checks.
 */
export function allowColumns<Given extends SanitizeSchema>(schema: Given): Given {
  // As in the sanitiser: a field that is left out is the default's, and one that is given replaces it.
  const {tagNames, attributes}: SanitizeSchema = {...defaultSchema, ...schema}
  const allowed = {...attributes}
  for (const [tagName, properties] of additions)
    allowed[tagName] = [...(allowed[tagName] ?? []), ...properties]
  return {
    ...schema,
    ...(tagNames && {tagNames: [...new Set([...tagNames, ...additions.map(([name]) => name)])]}),
    attributes: allowed
  }
}
