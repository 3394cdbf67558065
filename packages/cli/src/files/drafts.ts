import {quartoProjectOf} from './project.js'
import {isQuartoDraft} from './quarto-drafts.js'
import {readLoosely} from './read.js'

const frontMatter = /^---[ \t]*\n(.*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/s
const saysDraft = testFor(
  `(?:${entry('draft', 'true|yes')}|${entry('(?:dg-)?publish', 'false|no')})`
)
const saysPublished = testFor(entry('(?:publish|dg-publish|share)', 'true|yes'))

export interface Marks {
  /** It has `draft: true`, `publish: false` or `dg-publish: false`. */
  isDraft: boolean
  /** Its `publish`, `dg-publish` or `share` is true. */
  isPublished: boolean
}

/**
 * What a note's front matter says about publishing it. It is not parsed as YAML: that is slow, and
 * a mistake on another line must not publish the note.
 */
export function marksOf(path: string): Marks {
  const text = readLoosely(path).text.trimStart()
  const own = (text.startsWith('---') && frontMatter.exec(text.replace(/\r\n?/g, '\n'))?.[1]) || ''
  return {
    isDraft: saysDraft(own) || (quartoProjectOf(path) !== undefined && isQuartoDraft(path, text)),
    isPublished: saysPublished(own)
  }
}

/** Whether front matter has an entry at its top level. */
function testFor(pattern: string): (matter: string) => boolean {
  // In `{draft: true}`, which is how JSON front matter has it.
  const inBraces = new RegExp(`[{,]\\s*${pattern}\\s*[,}]`, 'i')
  const atLineStart = new RegExp(`^${pattern}(?:[ \\t]+#.*|[ \\t]*)$`, 'im')
  return (matter) => {
    const [, indent = '', first] = /^( *)([^\s#])/m.exec(matter) ?? []
    if (first === '{' && inBraces.test(withoutNestedBraces(matter))) return true
    return atLineStart.test(indent ? matter.replace(new RegExp(`^${indent}`, 'gm'), '') : matter)
  }
}

/** The value may be on the next line, if it is indented. */
function entry(key: string, values: string): string {
  return `["']?${key}["']?[ \\t]*:[ \\t]*(?:\\n[ \\t]+)?["']?(?:${values})["']?`
}

function withoutNestedBraces(matter: string): string {
  let depth = 0
  return matter.replace(/[{}]|[^{}]+/g, (piece) => {
    if (piece === '{') depth++
    const isNested = depth > 1
    if (piece === '}') depth--
    return isNested ? '' : piece
  })
}
