import {admonitions} from './admonition/index.js'
import {advanced} from './advanced/index.js'
import {anyBlock} from './any-block/index.js'
import {callouts} from './callouts/index.js'
import {colFences} from './col-fences/index.js'
import {colLists} from './col-lists/index.js'
import {fencedDivs} from './fenced-divs/index.js'
import {multiColumn} from './multi-column/index.js'
import {reflow} from './reflow/index.js'

/** By their names in the `syntaxes` option. Where two could read something, the earlier one does. */
export const syntaxes = {
  'fenced-divs': fencedDivs,
  'multi-column': multiColumn,
  advanced,
  callouts,
  'col-fences': colFences,
  'col-lists': colLists,
  reflow
}

/** By the names of the options that turn them on. They come after the others. */
export const extras = {anyBlock, admonitions}
