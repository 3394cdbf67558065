import type {Node} from 'unist'
import type {Warn} from '../../model/problems.js'
import {regionSettings} from '../../model/settings/read.js'
import {assembleRegion} from '../../read/assemble/assemble.js'
import {breakPiece, partPiece} from '../../read/assemble/pieces.js'
import {sortAttributes} from '../../read/fences/attributes.js'
import {buildColumn, type FencedBlock, headersOf, typedOf} from '../../read/fences/block.js'
import type {Role} from '../../read/fences/roles.js'
import type {SyntaxOptions} from '../../read/syntax.js'

export function buildOurs(
  role: Role,
  block: FencedBlock,
  {defaults, headers}: SyntaxOptions,
  warn: Warn
): Node[] {
  const {fence, children, position, place} = block
  if (role.kind === 'break') return [breakPiece(place), block.label ?? [], children].flat()
  if (role.kind !== 'region') {
    const part = buildColumn(block, headers, warn)
    if (role.kind === 'span') part.settings.span = true
    return [part]
  }

  const {element, title, settings} = sortAttributes(fence, 'region', place, warn)
  const {values, written} = regionSettings.read([...settings, ...block.settings], warn)
  const spans = headersOf(block, title).map((header) =>
    partPiece({span: true}, [header], header.position)
  )
  const region = {
    syntax: 'fenced-divs',
    children: [...spans, ...children],
    position,
    settings: {
      values: {...defaults, ...(role.count && {count: role.count}), ...element, ...values},
      written
    },
    typed: typedOf(fence, block.typedSettings),
    flowsUnbroken: true
  }
  return [assembleRegion(region, warn)]
}
