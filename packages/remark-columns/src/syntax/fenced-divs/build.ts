import type {Paragraph} from 'mdast'
import type {Node, Position} from 'unist'
import type {ColumnContent, FencedDiv} from '../../model/nodes.js'
import type {Warn} from '../../model/problems.js'
import {applyHeaderType} from '../../model/settings/headers.js'
import {columnSettings, regionSettings, type WrittenSetting} from '../../model/settings/read.js'
import type {Fence, Typed} from '../../model/typed.js'
import {assembleRegion} from '../../read/assemble/assemble.js'
import {asHeader, breakPiece, partPiece} from '../../read/assemble/pieces.js'
import {impliedParagraph} from '../../read/assemble/rows.js'
import type {SyntaxOptions} from '../../read/syntax.js'
import {sortAttributes} from './attributes.js'
import type {Role} from './roles.js'

export interface FencedBlock {
  fence: Fence
  label: Paragraph | undefined
  children: Node[]
  position: Position | undefined
  /** The opener's line. */
  place: Position | undefined
  settings: WrittenSetting[]
  /** The lines of its settings block. */
  typedSettings?: string[]
}

export function buildOurs(
  role: Role,
  block: FencedBlock,
  {defaults, headers: headerTypes}: SyntaxOptions,
  warn: Warn
): Node[] {
  const {fence, children, position, place} = block
  if (role.kind === 'break') return [breakPiece(place), block.label ?? [], children].flat()

  const kind = role.kind === 'region' ? 'region' : 'column'
  const {element, title, settings} = sortAttributes(fence, kind, place, warn)
  const headers = title ? [asHeader(impliedParagraph(title, position, 'start'))] : []
  if (block.label?.children.length) headers.push(asHeader(block.label))

  if (kind === 'column') {
    const own = applyHeaderType(columnSettings.read(settings, warn), headerTypes, warn)
    Object.assign(own, element).data = {typed: typedOf(fence)}
    if (role.kind === 'span') own.span = true
    return [partPiece(own, [...headers, ...children], position)]
  }

  const {values, written} = regionSettings.read([...settings, ...block.settings], warn)
  const spans = headers.map((header) => partPiece({span: true}, [header], header.position))
  const region = {
    syntax: 'fenced-divs',
    children: [...spans, ...children],
    position,
    settings: {
      values: {...defaults, ...(role.count && {count: role.count}), ...element, ...values},
      written
    },
    typed: {...typedOf(fence), ...(block.typedSettings?.length && {settings: block.typedSettings})},
    flowsUnbroken: true
  }
  return [assembleRegion(region, warn)]
}

/** Someone else's fence: a `div` with its classes, as in Pandoc. Its mistakes are not ours. */
export function buildDiv({fence, label, children, position}: FencedBlock): FencedDiv {
  const {element, title} = sortAttributes(fence, 'other', undefined, () => undefined)
  const content = (label ? [label, ...children] : children) as ColumnContent[]
  const data = {typed: {...typedOf(fence), ...(label && {hasLabel: true})}}
  return {type: 'fencedDiv', ...element, ...(title && {title}), children: content, data, position}
}

function typedOf({name, classes, attributes, isDirective}: Fence): Typed {
  return {fence: {name, classes, attributes, isDirective}}
}
