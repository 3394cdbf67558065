import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {} from 'remark-parse'
import type {} from 'remark-stringify'
import type {Processor, Transformer} from 'unified'
import {admonitionsToMarkdown} from './admonition/write.js'
import {anyBlockToMarkdown} from './any-block/write.js'
import {grammarOf} from './grammar.js'
import {configure, type Options} from './options.js'
import {fromMarkdownExtension} from './parse/from-markdown.js'
import {micromarkExtension} from './parse/micromark-extension.js'
import type {} from './parse/tokens.js'
import {toMarkdownExtension} from './serialize/index.js'
import {wrapHandlers} from './serialize/wrap-handlers.js'
import {transform} from './transform/index.js'
import {rewritesOf} from './transform/rewrite.js'
import {keepSource} from './transform/source.js'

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
  // A processor that only writes has no parser, and old ones call it `Parser`.
  const parse = (text: string): Root =>
    this.parser || this.Parser
      ? (this.parse(text) as Root)
      : fromMarkdown(text, {extensions: [tokenizer], mdastExtensions: [fromMarkdownExtension]})

  const {syntaxes, kinds} = grammarOf(configuration, parse)
  const rewrites = rewritesOf(syntaxes)
  const tokenizer = micromarkExtension(kinds)

  const data = this.data()
  data.micromarkExtensions ??= []
  data.micromarkExtensions.push(tokenizer)
  data.fromMarkdownExtensions ??= []
  data.fromMarkdownExtensions.push(fromMarkdownExtension)
  data.toMarkdownExtensions ??= []
  data.toMarkdownExtensions.push({
    ...toMarkdownExtension({...configuration, parse, syntaxes, rewrites}),
    extensions: [admonitionsToMarkdown(configuration.admonitions), anyBlockToMarkdown]
  })
  // A plugin that is added now is attached after all of the host's.
  this.use(function (this: Processor) {
    const extensions = this.data('toMarkdownExtensions') ?? []
    extensions.push(wrapHandlers(extensions, kinds, syntaxes))
    keepSource(this)
  })

  return (tree, file) =>
    transform(tree, file, {syntaxes, rewrites, warnings: configuration.warnings})
}
