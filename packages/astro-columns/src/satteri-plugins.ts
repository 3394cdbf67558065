import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import rehypeColumns from 'rehype-columns'
import {createReader, type Reader} from 'remark-columns/reader'
import {
  type HastPluginEntry,
  type MdastPluginEntry,
  markdownToMdast,
  mdxToMdast,
  type PluginFactoryContext
} from 'satteri'
import {VFile} from 'vfile'
import {restoreFirstMarker, sourceOf} from './early-errors.js'
import {type Log, reporting} from './messages.js'
import type {SplitOptions} from './options.js'
import {styleIfPlain} from './plain-columns.js'
import {restyled} from './restyle.js'

export interface SatteriPlugins {
  mdastPlugins: MdastPluginEntry[]
  hastPlugins: HastPluginEntry[]
}

export function satteriPlugins(options: SplitOptions, log: Log): SatteriPlugins {
  const style = rehypeColumns(options.rehype)
  const readers = new Map<string, Reader>()
  /** The data of each note that may need styling. Sätteri makes the mdast plugins first. */
  const unstyled = new WeakSet<object>()

  const read: MdastPluginEntry = (note) => {
    const {data, fileURL} = note
    const value = sourceOf(note)
    if (!options.matters(value, data)) return
    unstyled.add(data)
    return {
      name: 'remark-columns',
      before(root, context) {
        const file = new VFile({value, data, ...(fileURL?.protocol === 'file:' && {path: fileURL})})
        if (data.astro) restoreFirstMarker(file)
        const tree: Root = reporting(file, options, log, () => readerFor(note).read(file))
        if (styleIfPlain(tree, style)) unstyled.delete(data)
        context.replaceNode(root, tree as typeof root)
      }
    }
  }

  const styler: HastPluginEntry = {
    name: 'rehype-columns',
    before(root, context) {
      if (unstyled.has(context.data))
        context.replaceNode(root, restyled(root as HastRoot, style) as typeof root)
    }
  }

  // Astro renders its content again when the JSON of its config changes.
  Object.assign(read, {toJSON: () => options})
  return {mdastPlugins: [read], hastPlugins: [({data}) => unstyled.has(data) && styler]}

  function readerFor({sourceFormat, features}: PluginFactoryContext): Reader {
    const key = sourceFormat + JSON.stringify(features)
    const toMdast = sourceFormat === 'mdx' ? mdxToMdast : markdownToMdast
    const reader =
      readers.get(key) ?? createReader((text) => toMdast(text, {features}) as Root, options.remark)
    readers.set(key, reader)
    return reader
  }
}
