import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {} from 'remark-parse'
import type {} from 'remark-stringify'
import type {Processor, Transformer} from 'unified'
import {admonitionsToMarkdown} from './admonition/write.js'
import {anyBlockToMarkdown} from './any-block/write.js'
import {createReader} from './engine/reader.js'
import {wrapParser} from './engine/unified.js'
import {grammarOf} from './grammar.js'
import {configure, type Options} from './options.js'
import {toMarkdownExtension} from './serialize/index.js'
import {wrapHandlers} from './serialize/wrap-handlers.js'
import {transform} from './transform/index.js'
import {rewritesOf} from './transform/rewrite.js'

export type {Admonition, AdmonitionContent, AdmonitionTitle} from './admonition/nodes.js'
export type {AnyBlock, AnyBlockPart} from './any-block/nodes.js'
export {column, columns} from './builders.js'
export type {
  Column,
  ColumnBreak,
  ColumnSettings,
  Columns,
  ColumnsSettings,
  FencedDiv
} from './nodes.js'
export type {Options} from './options.js'

/** Reads multi-column Markdown into `columns` and `column` nodes. */
export default function remarkColumns(
  this: Processor,
  options?: Readonly<Options> | null | undefined
): Transformer<Root> {
  const configuration = configure(options)
  const grammar = grammarOf(configuration)
  const {syntaxes, kinds} = grammar
  const rewrites = rewritesOf(syntaxes)
  const read = createReader(grammar)
  wrapParser(this, read)

  // A processor that only writes has no parser.
  const parse = (text: string): Root =>
    this.parser || this.Parser ? (this.parse(text) as Root) : read(text, fromMarkdown)
  const data = this.data()
  data.toMarkdownExtensions ??= []
  data.toMarkdownExtensions.push({
    ...toMarkdownExtension({...configuration, parse, syntaxes, rewrites}),
    extensions: [admonitionsToMarkdown(configuration.admonitions), anyBlockToMarkdown]
  })
  // A plugin that is added now is attached after all of the host's.
  this.use(function (this: Processor) {
    const extensions = this.data('toMarkdownExtensions') ?? []
    extensions.push(wrapHandlers(extensions, kinds, syntaxes))
  })

  return (tree, file) =>
    transform(tree, file, {syntaxes, rewrites, warnings: configuration.warnings})
}
