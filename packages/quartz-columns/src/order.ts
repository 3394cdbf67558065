// Our steps need a place among Quartz's own, wherever the site has put the transformer.

import type {BuildCtx, PluginTypes} from '@quartz-community/types'
import type {PluggableList, Plugin} from 'unified'
import type {Node} from 'unist'

export const transformerName = 'Columns'

const followed = new WeakSet<object>()

export function pluginsOf(context: Partial<BuildCtx>): Partial<PluginTypes> {
  return context.cfg?.plugins ?? {}
}

/** Attaches a plugin after those of all other transformers. */
export function last<Tree extends Node>(plugin: Plugin<[], Tree>): Plugin {
  return function () {
    this.use(plugin)
  }
}

/**
 * obsidian-flavored-markdown parses raw HTML and restyles every checkbox, so ours must come after it.
 * If it is still to come, it is given our plugins to run.
 */
export function afterObsidian(context: BuildCtx, plugins: PluggableList): PluggableList {
  const {transformers = []} = pluginsOf(context)
  const place = transformers.findIndex(({name}) => name === transformerName)
  const obsidian = transformers.find(
    ({name}, index) => index > place && place >= 0 && name === 'ObsidianFlavoredMarkdown'
  )
  if (!obsidian) return plugins
  if (!followed.has(obsidian)) {
    const htmlPlugins = obsidian.htmlPlugins?.bind(obsidian)
    obsidian.htmlPlugins = (later) => [...(htmlPlugins?.(later) ?? []), ...plugins]
    followed.add(obsidian)
  }
  return []
}
