// Our steps need a place among Quartz's own, wherever the site has put the transformer.

import type {BuildCtx, PluginTypes} from '@quartz-community/types'
import type {PluggableList, Plugin} from 'unified'
import type {Node} from 'unist'

export const transformerName = 'Columns'

const extended = new WeakSet<object>()

export function pluginsOf(context: Partial<BuildCtx> | undefined): Partial<PluginTypes> {
  return context?.cfg?.plugins ?? {}
}

/** Attaches a plugin after those of all other transformers. */
export function last<Tree extends Node>(plugin: Plugin<[], Tree>): Plugin {
  return function () {
    this.use(plugin)
  }
}

/**
 * obsidian-flavored-markdown parses raw HTML and restyles every checkbox, so our plugins must follow
 * its own. If it is still to come, it is given them to run.
 */
export function afterObsidian(
  context: BuildCtx,
  stage: 'markdownPlugins' | 'htmlPlugins',
  plugins: PluggableList
): PluggableList {
  const {transformers = []} = pluginsOf(context)
  const place = transformers.findIndex(({name}) => name === transformerName)
  const obsidian = transformers.slice(place).find(({name}) => name === 'ObsidianFlavoredMarkdown')
  const theirs = obsidian?.[stage]
  if (place < 0 || !obsidian || !theirs) return plugins
  if (!extended.has(theirs)) {
    obsidian[stage] = (later) => [...theirs.call(obsidian, later), ...plugins]
    extended.add(obsidian[stage])
  }
  return []
}
