import type {Root} from 'mdast'
import rehypeColumns from 'rehype-columns'
import remarkColumns from 'remark-columns'
import type {PluggableList, Processor, Transformer} from 'unified'
import {VFile} from 'vfile'
import {restoreFirstMarker} from './early-errors.js'
import {type Log, reporting} from './messages.js'
import type {SplitOptions} from './options.js'

/** The pair, with its messages sent to the log. */
export function unifiedPlugins(
  options: SplitOptions,
  log: Log
): {remarkPlugins: PluggableList; rehypePlugins: PluggableList} {
  // The options are passed, since Astro renders its content again when the JSON of its config changes.
  return {
    remarkPlugins: [[remarkReporting, options]],
    rehypePlugins: [[rehypeColumns, options.rehype]]
  }

  function remarkReporting(this: Processor): Transformer<Root> {
    const transform = remarkColumns.call(this, options.remark)
    const parse = this.parse.bind(this)
    this.parse = (note) => {
      const file =
        typeof note === 'object' && 'messages' in note ? (note as VFile) : new VFile(note)
      restoreFirstMarker(file)
      return reporting(file, options, log, () => parse(file))
    }
    return (tree, file) => {
      reporting(file, options, log, () => transform(tree, file, () => undefined))
    }
  }
}
