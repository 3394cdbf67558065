import admonition from './admonition.css'
import activity from './any-block/activity.css'
import breakdown from './any-block/breakdown.css'
import cards from './any-block/cards.css'
import diagram from './any-block/diagram.css'
import frames from './any-block/frames.css'
import table from './any-block/table.css'
import tabs from './any-block/tabs.css'
import timeline from './any-block/timeline.css'
import treeTable from './any-block/tree-table.css'
import base from './base.css'
import box from './box.css'
import content from './content.css'
import copy from './copy.css'
import fit from './fit.css'
import float from './float.css'
import flow from './flow.css'
import header from './header.css'
import holder from './holder.css'
import line from './line.css'
import rows from './rows.css'
import tiles from './tiles.css'
import wide from './wide.css'

/** Every part, in the order of the cascade, by the feature that needs it. The build writes a file of each. */
export const featureSheets = {
  admonitions: {admonition},
  'copy-button': {copy},
  'any-block': {activity, breakdown, cards, diagram, frames, table, tabs, timeline, treeTable},
  columns: {holder, base, box, content, fit, float, flow, header, line, tiles, wide},
  reflow: {rows}
}

export const fullSheet = {
  ...featureSheets.admonitions,
  ...featureSheets['copy-button'],
  ...featureSheets['any-block'],
  ...featureSheets.columns,
  ...featureSheets.reflow
}

export type SheetPart = keyof typeof fullSheet
