import {isDeepStrictEqual} from 'node:util'
import type {Root} from 'mdast'
import type {Options} from 'remark-columns'
import {createReader} from 'remark-columns/reader'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {dropComments, masked, mayHaveComment, withoutCommentsInSettings} from './comments.js'
import {asQuartz, asStandard, floatCallouts} from './nodes.js'
import {fenceInHtml} from './raw-html.js'

type Parser = (markdown: string, file: VFile) => Root

/** Reads a note as it is parsed, so that every transformer of Quartz's sees the columns' content. */
export function remarkQuartzColumns(options: Options): Plugin<[], Root> {
  const {syntaxes, defaults, warnings} = options
  const {matters} = createReader(() => ({type: 'root', children: []}), options)

  return function () {
    // This is attached after all other plugins, of which any may replace the parser.
    this.use(function (this: Processor) {
      const parser = this.parser as Parser
      const read = readerOn(parser, options)
      this.parser = (text, file) => (matters(text, file.data) ? read : parser)(text, file)
    })
    return (tree, file) => {
      if (file.data.frontmatter && syntaxes?.includes('reflow') !== false)
        reflowFromData(tree, file)
      fenceInHtml(tree)
    }
  }

  /** Front matter that is not YAML is only known once Quartz has put it on the file. */
  function reflowFromData(tree: Root, file: VFile): void {
    const isRead = tree.children.some(
      (node) => node.type === 'yaml' || (node.type === 'columns' && node.syntax === 'reflow')
    )
    if (!isRead && matters('', file.data))
      createReader(() => tree, {syntaxes: ['reflow'], defaults, warnings}).read(file)
  }
}

function readerOn(parser: Parser, options: Options): Parser {
  let note: VFile
  const fileOf = (text: string, messages: VFile['messages'] = []): VFile =>
    Object.create(note, {value: {value: text}, messages: {value: messages}})
  const parse = (text: string): Root => asStandard(parser(text, fileOf(text)))
  const reader = createReader(parse, options)
  const quietReader = createReader(parse, {...options, warnings: 'file'})
  const commentFinder = createReader(parse, {
    ...options,
    warnings: 'file',
    // Other steps of AnyBlock may make code of a comment.
    anyBlock: options.anyBlock && {aliases: {'/(?!md$).*/': 'md'}}
  })

  return (source, file) => {
    note = file
    const own = source.includes('%%') ? parser(source, file) : undefined
    let text = own ? masked(source, own) : source
    // Quartz takes our fences for code, and so sees no comment in them.
    if (mayHaveComment(text)) {
      const found = commentFinder.read(fileOf(text))
      text = withoutCommentsInSettings(masked(text, found), found)
    }

    // Quartz's strict preset parses parts of a note again, as files with no path.
    const {read} = file.path ? reader : quietReader
    const tree = asQuartz(read(fileOf(text, file.messages)))
    if (options.admonitions) floatCallouts(tree, (sample) => quietReader.read(fileOf(sample)))
    if (!own) return tree
    const withoutUs = text === source ? own : parser(text, fileOf(text))
    return isDeepStrictEqual(tree, withoutUs) ? own : dropComments(tree, text)
  }
}
