import type {Root} from 'mdast'
import {highlightMarkFromMarkdown} from 'mdast-util-highlight-mark'
import {cjkFriendlyExtension} from 'micromark-extension-cjk-friendly'
import {gfmStrikethroughCjkFriendly} from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import type {} from 'remark-parse'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {parseDocument} from 'yaml'
import {ChunkFilter} from './chunks/hide.js'
import type {NoteContext} from './context.js'
import {type Dialect, dialectOf, dialects} from './dialect.js'
import {finish} from './finish.js'
import {mathAsTyped} from './math/as-typed.js'
import {withBareTexFenced} from './math/bare-tex.js'
import {withLazyMathPrefixed} from './math/lazy-lines.js'
import {type MatterBlock, readMatter} from './matter.js'
import {Metadata} from './metadata.js'
import {isQuartoOrRmd, matterReaders, projectContexts} from './note-file.js'
import {withoutTexComments, withPlainDefinitions} from './pandoc/blocks.js'
import {withWholeFences} from './pandoc/code.js'
import {withShortcodesExpanded} from './pandoc/shortcodes.js'
import {PieceParser} from './pieces.js'
import {parseUncommented, withoutInlineComments} from './private/comments.js'
import {withoutHiddenSections} from './private/sections.js'
import {withoutHidden} from './private/unparsed.js'
import {withoutXaringanNotes} from './private/xaringan.js'
import {withEmailOnDemand, withSearchOnDemand} from './syntax/autolinks.js'
import {highlights} from './syntax/highlights.js'
import {labelsFromMarkdown} from './syntax/labels.js'
import {marksFromMarkdown, obsidianMarks, pandocMarks} from './syntax/marks.js'
import {placeOfLine, warnOfDoubt} from './warn.js'

const doubtfulMatter =
  'This looks like front matter with a mistake, so it is left out: mend its YAML, or write `***` for a rule'
const headingInMatter =
  'Pandoc reads the lines from this `---` to the next as YAML, so they are left out with their heading: put a blank line under the `---` if they are text'

/**
 * Wraps the parser, so that what a note hides is gone before any plugin sees the tree. It must be
 * attached last, to see the whole note and not the pieces that remark-columns parses.
 */
export function notesParser(this: Processor, writtenIn?: Dialect): undefined {
  mathAsTyped.call(this)
  const data = this.data()
  const extensions = data.micromarkExtensions ?? []
  // Its constructs are in or out for each note, and micromark reads them afresh for each.
  const obsidian: Extension = {}
  const marks = highlights()
  const constructs = {...marks, text: {...marks.text, ...obsidianMarks.text}}
  let mayHaveEmail = true
  const hasDirectives = extensions.some(({flow}) => flow?.[codes.colon])
  data.micromarkExtensions = [
    ...extensions.map((extension) => withEmailOnDemand(extension, () => mayHaveEmail)),
    cjkFriendlyExtension(),
    gfmStrikethroughCjkFriendly(),
    pandocMarks(hasDirectives),
    obsidian
  ]
  data.fromMarkdownExtensions = [
    ...(data.fromMarkdownExtensions ?? []).flat().map(withSearchOnDemand),
    marksFromMarkdown,
    labelsFromMarkdown,
    highlightMarkFromMarkdown
  ]

  const parser = this.parser
  if (!parser) throw new TypeError('remark-notes: the processor needs remark-parse')

  this.parser = (saved, file) => {
    // A parser's offsets do not count a byte-order mark.
    const markdown = saved.replace(/^\uFEFF/, '')
    const isObsidian = !isQuartoOrRmd(file)
    for (const [key, value] of Object.entries(constructs))
      Object.assign(obsidian, {[key]: isObsidian ? value : {}})
    const parse = (text: string, of = file): Root => {
      mayHaveEmail = /[\w+.-]@/.test(text)
      try {
        return parser(text, of) as Root
      } finally {
        // Another plugin may parse text of its own with these extensions.
        mayHaveEmail = true
      }
    }
    const isInProject = Boolean(projectContexts.get(file)?.project.length)
    const [blocks, typedBody] = readMatter(markdown, !isObsidian || isInProject)
    for (const {line} of blocks.filter((block) => block.line > 1 && block.mistake))
      warnOfDoubt(file, doubtfulMatter, line)
    for (const {line} of blocks.filter((block) => block.hasHeading).reverse())
      warnOfDoubt(file, headingInMatter, line)
    const metadata = new Metadata(blocks, file)
    const body =
      !isObsidian || isInProject ? withShortcodesExpanded(typedBody, metadata) : typedBody
    const chunks = new ChunkFilter(body, metadata, file)
    const dialect = dialectOf(markdown, file, writtenIn)
    dialects.set(file, dialect)
    const [tree, text] = withoutSections(
      ...withMathMended(...(isObsidian ? parseObsidian(body) : parseQuartoOrRmd(body)))
    )
    if (text !== saved) file.value = text
    // The settings in its front matter are not for a piece of it.
    const pieceFile = new VFile({
      ...(file.path && {path: file.path}),
      data: {columnsFragment: true}
    })
    const pieces = new PieceParser((piece) => parse(piece, pieceFile), tree)
    finish(tree, {file, metadata, text, dialect, chunks, matter: blocks, pieces})
    matterReaders.set(file, (key) => shownText(key, blocks, {file, metadata, text, conceal() {}}))
    return tree

    function withoutSections(first: Root, source: string): [Root, string] {
      const shown = withoutHiddenSections(source, first, {file, metadata})
      return shown === source ? [first, source] : parseAgain(shown)
    }

    function withMathMended(first: Root, source: string): [Root, string] {
      const fenced = dialect === 'obsidian' ? source : withBareTexFenced(source, first)
      const mended = withLazyMathPrefixed(fenced)
      return mended === source ? [first, source] : parseAgain(mended)
    }

    /** Its comments were warned of the first time. */
    function parseAgain(source: string): [Root, string] {
      return isObsidian ? parseUncommented(source, parse, new VFile()) : [parse(source), source]
    }

    /** The chunks in speaker notes run too, so they are read first. */
    function withoutChunksAndSlides(source: string, parsed?: Root): string {
      return withoutXaringanNotes(chunks.withoutHidden(source, parsed), metadata, blocks)
    }

    function parseQuartoOrRmd(source: string): [Root, string] {
      const shown = withWholeFences(
        withPlainDefinitions(withoutTexComments(withoutChunksAndSlides(source)))
      )
      return [parse(shown), shown]
    }

    /** A chunk in a comment is none, so the comments go first. */
    function parseObsidian(source: string): [Root, string] {
      const [first, uncommented] = parseUncommented(source, parse, file)
      const shown = withPlainDefinitions(withoutChunksAndSlides(uncommented, first))
      return shown === uncommented ? [first, shown] : parseAgain(shown)
    }
  }
}

function shownText(key: string, blocks: MatterBlock[], context: NoteContext): string | undefined {
  for (const {text, line} of blocks.filter((block) => block.text.includes(key))) {
    // As it was typed: a title such as `1.10` is no number.
    const value = parseDocument(text, {schema: 'failsafe'}).get(key)
    if (typeof value !== 'string' || !value) continue
    const uncommented = isQuartoOrRmd(context.file) ? value : withoutInlineComments(value)
    return withoutHidden(uncommented, placeOfLine(line), context) || undefined
  }
}
