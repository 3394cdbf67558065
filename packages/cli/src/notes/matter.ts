import type {Root} from 'mdast'
import {type Document, parseDocument} from 'yaml'

/** Gives the text of a value in the front matter, by its keys. */
export type Matter = (...keys: string[]) => string | undefined

/** Front matter that is not valid YAML is common in templates, and gives what it can. */
export function matterOf({children: [first]}: Root): Matter {
  let matter: Document | undefined
  return (...keys) => {
    if (first?.type !== 'yaml' || !first.value.includes(keys.at(-1) ?? '')) return
    matter ??= parseDocument(first.value, {schema: 'failsafe'})
    const value = matter.getIn(keys)
    return typeof value === 'string' && value ? value : undefined
  }
}
