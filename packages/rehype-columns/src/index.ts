import type {Root} from 'hast'
import {styleAdmonition} from './admonition/index.js'
import {stylePart} from './any-block/index.js'
import {arrange} from './columns/arrange.js'
import {styleFloatingGroup} from './columns/float.js'
import {styleReflow} from './columns/reflow.js'
import {styleRegion} from './columns/region.js'
import {fitForPrint} from './content/fit.js'
import {aliases} from './icons/aliases.js'
import {allIcons} from './icons/all-icons.js'
import {iconDrawer, iconTable} from './icons/draw.js'
import {type Options, readOptions} from './plugin/options.js'
import {createTransformer} from './plugin/transformer.js'
import {fullSheet} from './styles/full-sheet.js'

export {allowColumns} from './plugin/allow-columns.js'
export type {Options} from './plugin/options.js'

const builtInIcons = iconTable(allIcons, aliases)

/** Styles the bare elements that remark-columns makes. */
export default function rehypeColumns(
  options?: Readonly<Options> | null | undefined
): (tree: Root) => undefined {
  const {injectStyles, icons} = readOptions(options)
  return createTransformer({
    blocks: {
      dataMdColumns: styleRegion,
      dataMdAdmonition: styleAdmonition,
      dataMdPart: stylePart,
      dataMdFloat: styleFloatingGroup
    },
    drawIcon: iconDrawer(builtInIcons, icons),
    fit: fitForPrint,
    arrange,
    styleReflow,
    sheet: injectStyles ? fullSheet : undefined
  })
}
