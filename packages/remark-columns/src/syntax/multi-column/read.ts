import {regionSettings} from '../../model/settings/read.js'
import type {RegionSettings} from '../../model/settings/table.js'
import {assembleRegion} from '../../read/assemble/assemble.js'
import type {Marker, Opener} from '../../read/markers/marker.js'
import type {SyntaxOptions, SyntaxReader} from '../../read/syntax.js'
import {isIdLine, joinedText, readMarkerLine} from './markers.js'

const closer = '--- end-multi-column'
const homeLook: RegionSettings = {border: [true], shadow: [true]}

/**
 * Obsidian's Multi-Column Markdown.
 *
 *     --- start-multi-column: intro
 *     Left
 *     --- column-break ---
 *     Right
 *     --- end-multi-column
 */
export function readMultiColumn({defaults}: SyntaxOptions): SyntaxReader {
  return {markers: {firstCharacters: '-=`~\\', readMarker}}

  function readMarker(text: string): Marker | undefined {
    const line = readMarkerLine(text)
    const label = line?.role === 'start' && joinedText(text)
    if (label) return {...opener(label.id, false), isJoined: true, label: label.range}
    if (line?.role === 'start') return opener(line.id, line.isFence)
    return line?.role === 'end' ? {role: 'end', closer} : line
  }

  function opener(regionId: string, holdsSettings: boolean): Opener {
    return {
      role: 'region',
      opens: true,
      closer,
      holdsSettings,
      build({children, position, settings, typedSettings}, {warn}) {
        const {values, written} = regionSettings.read(settings, warn)
        const region = {
          syntax: 'multi-column',
          children,
          position,
          settings: {values: {...homeLook, ...defaults, regionId, ...values}, written},
          typed: {settings: typedSettings.filter((line) => !isIdLine(line))},
          singleWidth: '50%' as const
        }
        return [assembleRegion(region, warn)]
      }
    }
  }
}
