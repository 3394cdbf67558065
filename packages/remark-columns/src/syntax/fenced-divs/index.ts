import type {Syntax} from '../syntax.js'
import {nearMiss} from './near-miss.js'
import {readFencedDivs} from './read.js'
import {fenceWriter, writeFencesAsTyped} from './write.js'

export const fencedDivs: Syntax<'directive' | 'pandoc'> = {
  read: (options) => ({...readFencedDivs(options), nearMiss, blockSign: /[:：]{2}|\\col/}),
  write: {
    asTyped: writeFencesAsTyped,
    targets: {
      directive: {title: 'Directives', write: fenceWriter('directive')},
      pandoc: {
        title: 'Pandoc',
        write: fenceWriter('pandoc'),
        // Looks mean nothing to Pandoc, but a header is text that it would not show.
        app: {name: 'Pandoc', lacks: (key) => key === 'header'}
      }
    },
    targetOf: ({data}) => (data?.typed?.fence?.isDirective === false ? 'pandoc' : 'directive')
  }
}
