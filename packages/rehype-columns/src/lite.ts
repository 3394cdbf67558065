import type {Root} from 'hast'
import {styleRegion} from './columns/region.js'
import {iconDrawer, iconTable} from './icons/draw.js'
import {headerIcons} from './icons/header-icons.js'
import {degradeToLite, type MessageTarget} from './plugin/degrade-to-lite.js'
import {type Options, readOptions} from './plugin/options.js'
import {createTransformer} from './plugin/transformer.js'
import {liteSheet} from './styles/lite-sheet.js'
import type {HostFile} from './styling/inject-sheet.js'

export type {Options} from './plugin/options.js'

/** Styles the columns that remark-columns makes. Other blocks stay plain HTML, with a warning. */
export default function rehypeColumns(
  options?: Readonly<Options> | null | undefined
): (tree: Root) => undefined {
  const {injectStyles, icons} = readOptions(options)
  const drawIcon = iconDrawer(iconTable(headerIcons), icons)
  const transform = createTransformer({
    blocks: {dataMdColumns: styleRegion},
    drawIcon,
    sheet: injectStyles ? liteSheet : undefined
  })
  return (tree: Root, file?: MessageTarget & HostFile) => {
    degradeToLite(tree, drawIcon, file)
    transform(tree, file)
  }
}
