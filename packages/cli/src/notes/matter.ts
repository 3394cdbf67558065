import type {Root} from 'mdast'
import {type Document, parseDocument} from 'yaml'

/** Gives the text of a value in the front matter, by its keys. */
export type Matter = (...keys: string[]) => string | undefined

declare module 'vfile' {
  interface DataMap {
    /** The YAML of a Quarto project and its folders, from the nearest out. */
    projectMatter: string[]
  }
}

/** Front matter that is not valid YAML is common in templates, and gives what it can. */
export function matterOf({children: [first]}: Root, inherited: string[] = []): Matter {
  const texts = [...(first?.type === 'yaml' ? [first.value] : []), ...inherited]
  const documents: Document[] = []
  return (...keys) => {
    for (const [index, text] of texts.entries()) {
      if (!text.includes(keys.at(-1) ?? '')) continue
      documents[index] ??= parseDocument(text, {schema: 'failsafe'})
      const value = documents[index].getIn(keys)
      if (typeof value === 'string' && value) return value
    }
  }
}
