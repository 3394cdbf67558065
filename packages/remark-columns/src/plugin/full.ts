import {nearMissOf, warnOfNearMisses} from '../read/finish/near-misses.js'
import {sieveOf} from '../read/sieve.js'
import {extras, syntaxes} from '../syntax/index.js'
import {type Configuration, configure} from './configure.js'

interface FullConfiguration extends Configuration {
  /** Whether we may change a note or warn of it. With `only`, whether we may warn of it. */
  matters(markdown: string, only?: 'warnings'): boolean
}

export function configureFull(options: unknown, hostDirectives?: string[]): FullConfiguration {
  const configuration = configure(options, syntaxes, extras, hostDirectives)
  const {grammar} = configuration
  const nearMiss = nearMissOf(grammar.readers)
  return {
    ...configuration,
    checkText: (node, {source, warn}) => warnOfNearMisses(node, source, nearMiss, warn),
    matters: sieveOf(grammar, nearMiss)
  }
}
