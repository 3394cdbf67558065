import type {Root} from 'mdast'
import {highlightMarkFromMarkdown} from 'mdast-util-highlight-mark'
import {highlightMark} from 'micromark-extension-highlight-mark'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {NoteContext} from './context.js'
import {mathAsTyped} from './math/index.js'
import {matterOf} from './matter.js'
import {readChunks, withPlainHeaders} from './pandoc/chunks.js'
import {pairDivs} from './pandoc/divs.js'
import {readInlines} from './pandoc/inlines.js'
import {parseUncommented} from './private/comments.js'
import {dropHtmlNotes} from './private/html-notes.js'
import {marksFromMarkdown, obsidianMarks, pandocMarks} from './syntax/marks.js'

/** In these, `%%` and `==` are operators and `#` starts a comment. */
export function isComputed({extname}: VFile): boolean {
  return /^\.(?:qmd|rmd)$/i.test(extname ?? '')
}

/**
 * Wraps the parser, so that what a note hides is gone before any plugin sees the tree. It must be
 * attached last, to see the whole note and not the pieces that remark-columns parses.
 */
export function notesParser(this: Processor): undefined {
  const markDisplayMath = mathAsTyped.call(this)
  const data = this.data()
  const extensions = data.micromarkExtensions ?? []
  // Its constructs are in or out for each note, and micromark reads them afresh for each.
  const obsidian: Extension = {}
  const highlights = highlightMark()
  const constructs = {...highlights, text: {...highlights.text, ...obsidianMarks.text}}
  const hasDirectives = extensions.some(({flow}) => flow?.[codes.colon])
  data.micromarkExtensions = [...extensions, pandocMarks(hasDirectives), obsidian]
  data.fromMarkdownExtensions = [
    ...(data.fromMarkdownExtensions ?? []),
    marksFromMarkdown,
    highlightMarkFromMarkdown
  ]

  const parser = this.parser
  if (!parser) throw new TypeError('markdown-columns/notes: the processor needs remark-parse')

  this.parser = (markdown, file) => {
    const isObsidian = !isComputed(file)
    for (const [key, value] of Object.entries(constructs))
      Object.assign(obsidian, {[key]: isObsidian ? value : {}})
    const parse = (text: string): Root => parser(text, file) as Root
    const parsePlain = (text: string): [Root, string] => [parse(text), text]
    const [tree, text] = isObsidian
      ? parseUncommented(markdown, parse, file)
      : parsePlain(withPlainHeaders(markdown))
    if (text !== markdown) file.value = text
    markDisplayMath(tree, file)
    finish(tree, file, text)
    return tree
  }
}

function finish(tree: Root, file: VFile, text: string): void {
  let lines: string[] | undefined
  const context: NoteContext = {
    file,
    matter: matterOf(tree, file.data.projectMatter),
    conceal(place) {
      lines ??= text.split(/(?<=\n|\r(?!\n))/)
      for (let line = place?.start.line ?? 1; line <= (place?.end.line ?? 0); line++)
        lines[line - 1] = lines[line - 1]?.replace(/[^\s>\uFEFF]/g, ' ') ?? ''
    }
  }
  if (/class=["']?[^<>]{0,80}notes/i.test(text)) dropHtmlNotes(tree, context)
  if (text.includes(':::')) pairDivs(tree, context)
  if (/[`~]\s*\S*\s*\{/.test(text)) readChunks(tree, context)
  if (/\{|\^\[|\. \. \./.test(text)) readInlines(tree, context)
  if (lines) file.value = lines.join('')
}
