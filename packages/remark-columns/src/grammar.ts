import {admonitions} from './admonition/index.js'
import {anyBlock} from './any-block/index.js'
import type {Configuration} from './options.js'
import {Kinds} from './parse/kinds.js'
import {regionKind} from './region/region-kind.js'
import {syntaxes} from './syntax/index.js'
import type {Syntax} from './syntax/syntax.js'

/** All that a configuration turns on. */
export interface Grammar {
  syntaxes: Syntax[]
  kinds: Kinds
}

export function grammarOf(configuration: Configuration): Grammar {
  const enabled = configuration.syntaxes.map((name) => syntaxes[name](configuration))
  if (configuration.anyBlock) enabled.push(anyBlock(configuration.anyBlock, configuration))
  if (configuration.admonitions) enabled.push(admonitions(configuration.admonitions))
  const blocks = enabled.flatMap((syntax) => syntax.blocks ?? [])
  const markers = enabled.flatMap((syntax) => syntax.markers ?? [])
  return {syntaxes: enabled, kinds: new Kinds([regionKind(markers, blocks), ...blocks])}
}
