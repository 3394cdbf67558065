import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {readerOf} from './engine/reader.js'
import {wrapParser} from './engine/unified.js'
import {docusaurusAdmonitions} from './plugin/docusaurus.js'
import {configureFull} from './plugin/full.js'
import type {Options} from './plugin/options.js'
import {shareDirectives} from './plugin/share-directives.js'
import {finish} from './read/finish/index.js'
import {attachStringify} from './write/stringify/index.js'
import {rememberSource} from './write/stringify/signs.js'

export type {
  Column,
  ColumnBreak,
  ColumnSettings,
  Columns,
  ColumnsSettings,
  FencedDiv
} from './model/nodes.js'
export {column, columns} from './plugin/builders.js'
export type {Options} from './plugin/options.js'
export type {Admonition, AdmonitionContent, AdmonitionTitle} from './syntax/admonition/nodes.js'
export type {AnyBlock, AnyBlockPart} from './syntax/any-block/nodes.js'

/** Reads multi-column Markdown into `columns` and `column` nodes. */
export default function remarkColumns(
  this: Processor,
  options?: Readonly<Options> | null | undefined
): Transformer<Root> {
  const configuration = configureFull(options, docusaurusAdmonitions(this))
  const read = readerOf(configuration.grammar)
  const sharing = options?.anyBlock ? shareDirectives(this) : undefined
  wrapParser(this, (markdown, parse, file) => {
    const readNote = (isHosts?: (name: string) => boolean) =>
      read(markdown, parse, file?.path, isHosts)
    return sharing ? sharing.parse(file, readNote) : readNote()
  })
  attachStringify(this, configuration)
  return (tree, file) => {
    const announce = finish(tree, file, configuration)
    rememberSource(tree, String(file), Boolean(options?.writeAs))
    if (sharing) sharing.whenFinal(file, announce)
    else announce()
  }
}
