import {admonitions, quartoCallouts} from './admonition/index.js'
import {advanced} from './advanced/index.js'
import {anyBlock} from './any-block/index.js'
import {calloutFences, callouts} from './callouts/index.js'
import {colFences} from './col-fences/index.js'
import {colLists} from './col-lists/index.js'
import {columnRuns} from './column-runs/index.js'
import {fencedDivs} from './fenced-divs/index.js'
import {floats} from './floats/index.js'
import {gridCards} from './grid-cards/index.js'
import {grids} from './grids/index.js'
import {layoutPanels} from './layout-panels/index.js'
import {listGrids} from './list-grids/index.js'
import {multiColumn} from './multi-column/index.js'
import {reflow} from './reflow/index.js'
import {tabFences, tabsets} from './tabsets/index.js'

/** By their names in the `syntaxes` option. Where two could read something, the earlier one does. */
export const syntaxes = {
  'layout-panels': layoutPanels,
  'fenced-divs': fencedDivs,
  'multi-column': multiColumn,
  advanced,
  callouts,
  'col-fences': colFences,
  'col-lists': colLists,
  'quarto-callouts': quartoCallouts,
  tabsets,
  'tab-fences': tabFences,
  grids,
  'column-runs': columnRuns,
  'callout-fences': calloutFences,
  'list-grids': listGrids,
  'grid-cards': gridCards,
  floats,
  reflow
}

/** By the names of the options that turn them on. They come after the others. */
export const extras = {anyBlock, admonitions}
