import type {ElementStyle} from '../styling/element-style.js'
import type {Column} from './column.js'
import {styleFloat} from './float.js'
import type {SetWidths} from './row.js'
import type {RegionSettings} from './settings.js'
import {setTracks} from './tracks.js'

/** Styles floats, tiles and rows of their own. Gives what sets a row's widths, if the usual does not. */
export function arrange(
  css: ElementStyle,
  region: RegionSettings,
  columns: Column[]
): SetWidths | undefined {
  styleFloat(region, css)
  if (region.continued) css.add('base', 'mdc-continued')
  if (region.tiles && region.stackBelow !== 'always') {
    css.add('tiles', 'mdc-tiles')
    css.set('--mdc-tile', region.minWidth ?? '250px')
    for (const {css, settings} of columns) if (settings.span) css.set('grid-column', '1/-1')
    return () => undefined
  }
  if (columns.some(({settings}) => settings.newRow || settings.offset)) return setTracks
}
