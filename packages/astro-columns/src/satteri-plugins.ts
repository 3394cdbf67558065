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
import {depthOf, Installments} from './deep-trees.js'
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
  /** By the data of each note that needs styling: its depth. Sätteri makes the mdast plugins first. */
  const unstyled = new WeakMap<object, number>()

  const read: MdastPluginEntry = (note) => {
    const {data, fileURL} = note
    const value = sourceOf(note)
    if (!options.matters(value, data)) return
    const file = new VFile({value, data, ...(fileURL?.protocol === 'file:' && {path: fileURL})})
    if (data.astro) restoreFirstMarker(file)
    const tree = reporting(file, options, log, () => readerFor(note).read(file))
    const depth = depthOf(tree)
    if (!styleIfPlain(tree, style)) unstyled.set(data, depth)

    const installments = new Installments('html', depth)
    const plugin: MdastPluginEntry = {
      name: 'remark-columns',
      before: (root, context) => context.replaceNode(root, installments.first(tree) as typeof root)
    }
    return [plugin, installments.plugins as MdastPluginEntry]
  }

  const styler: HastPluginEntry = ({data}) => {
    const depth = unstyled.get(data)
    if (depth === undefined) return
    // A node may become two elements, and other plugins add some.
    const installments = new Installments('comment', depth * 2 + 40)
    const plugin: HastPluginEntry = {
      name: 'rehype-columns',
      before(root, context) {
        const tree = restyled(root as HastRoot, style)
        context.replaceNode(root, installments.first(tree) as typeof root)
      }
    }
    return [plugin, installments.plugins as HastPluginEntry]
  }

  // Astro renders its content again when the JSON of its config changes.
  Object.assign(read, {toJSON: () => options})
  return {mdastPlugins: [read], hastPlugins: [styler]}

  function readerFor({sourceFormat, features}: PluginFactoryContext): Reader {
    const key = sourceFormat + JSON.stringify(features)
    const toMdast = sourceFormat === 'mdx' ? mdxToMdast : markdownToMdast
    const reader =
      readers.get(key) ?? createReader((text) => toMdast(text, {features}) as Root, options.remark)
    readers.set(key, reader)
    return reader
  }
}
