import {readFileSync} from 'node:fs'
import {decode} from './encoding.js'
import {statOf} from './paths.js'
import {projectMatterOf} from './project.js'

const frontMatter = /^---[ \t]*\n(.*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/s
const draftEntry = `(?:${entry('draft', 'true|yes')}|${entry('publish', 'false|no')})`
/** In `{draft: true}`, which is how JSON front matter has it. */
const inBraces = new RegExp(`[{,]\\s*${draftEntry}\\s*[,}]`, 'i')
const atLineStart = new RegExp(`^${draftEntry}(?:[ \\t]+#.*|[ \\t]*)$`, 'im')

/**
 * Whether a note's front matter says `draft: true` or `publish: false`. It is not parsed as YAML:
 * that is slow, and a mistake on another line must not publish the note.
 */
export function isDraft(path: string): boolean {
  const text = textOf(path).trimStart()
  const own = text.startsWith('---') ? frontMatter.exec(text.replace(/\r\n?/g, '\n'))?.[1] : ''
  if (own && saysDraft(own)) return true
  // In a Quarto project, the nearest file that has the key decides.
  const nearest = [own ?? '', ...projectMatterOf(path)].find((matter) => /^draft\s*:/m.test(matter))
  return nearest !== undefined && saysDraft(nearest.replaceAll('\r', ''))
}

function saysDraft(matter: string): boolean {
  const [, indent = '', first] = /^( *)([^\s#])/m.exec(matter) ?? []
  if (first === '{' && inBraces.test(withoutNestedBraces(matter))) return true
  return atLineStart.test(indent ? matter.replace(new RegExp(`^${indent}`, 'gm'), '') : matter)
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

/** A note that cannot be read is reported when it is rendered. */
function textOf(path: string): string {
  try {
    if (!statOf(path)?.isFile()) return ''
    const bytes = readFileSync(path)
    const decoded = decode(bytes)
    return typeof decoded === 'string' ? bytes.toString('latin1') : decoded.text
  } catch {
    return ''
  }
}
