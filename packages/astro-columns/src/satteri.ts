import {type Options, splitOptions} from './options.js'
import {type SatteriPlugins, satteriPlugins} from './satteri-plugins.js'

export type {Options} from './options.js'

/** The plugins for Sätteri without Astro. Its `mdastPlugins` must come before any others. */
export function satteriColumns(options?: Readonly<Options> | null | undefined): SatteriPlugins {
  return satteriPlugins(splitOptions(options), {warn: (text) => console.warn(text)})
}
