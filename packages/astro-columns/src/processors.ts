import type {Setup} from './astro.js'
import {hideAttributes} from './early-errors.js'
import type {Log} from './messages.js'
import type {SplitOptions} from './options.js'

/** Each engine is loaded only by a site that has it. */
export async function addPlugins(
  {config, updateConfig}: Setup,
  options: SplitOptions,
  log: Log
): Promise<void> {
  const {processor} = config.markdown
  if (processor?.name === 'satteri') {
    const {satteriPlugins} = await import('./satteri-plugins.js')
    const {mdastPlugins, hastPlugins} = satteriPlugins(options, log)
    // We replace the tree, so the others must see ours.
    processor.options.mdastPlugins?.unshift(...mdastPlugins)
    processor.options.hastPlugins?.push(...hastPlugins)
    hideAttributes(processor, options.matters)
    return
  }

  const {unifiedPlugins} = await import('./unified-plugins.js')
  const {remarkPlugins, rehypePlugins} = unifiedPlugins(options, log)
  if (!processor) {
    updateConfig({markdown: {remarkPlugins, rehypePlugins}})
  } else if (processor.name === 'unified') {
    processor.options.remarkPlugins?.unshift(...remarkPlugins)
    processor.options.rehypePlugins?.push(...rehypePlugins)
  } else {
    throw new Error(
      `astro-columns: the Markdown processor must be Sätteri or unified, not \`${processor.name}\``
    )
  }
}
