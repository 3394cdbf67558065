import type {Column} from '../../model/nodes.js'
import {codeFence, joinPieces, type Writer} from '../../write/draft/draft.js'
import {writeFencedGroup} from '../../write/draft/groups.js'

export const writeColFence: Writer = ({region, parts}) => {
  const {opener, settings = []} = region.data?.typed ?? {}
  if (!opener) return
  const titles = parts
    .filter(({columns: [{span}]}) => span)
    .map(({title, text}) => `title: ${title ?? text}`)
  const columns = parts.flatMap(({columns: [{span, data}], text}) => {
    if (span) return []
    return data?.typed ? writeFencedGroup(data.typed, text) : text
  })
  const head = [...titles, ...settings]
  const gap = opener === 'col' ? [] : ['']
  return [codeFence(opener, [...head, ...gap, joinPieces(columns)])]
}

export function asFenceGroup(column: Column): Column {
  const lines = (column.data?.typed?.opener === 'col-md' ? (column.data.typed.settings ?? []) : [])
    .map((line) => line.replace(/flexGrow\s*=[^;]*;?\s*|^=+$/i, ''))
    .filter(Boolean)
  if (column.width?.endsWith('fr')) lines.push(`flexGrow=${Number.parseFloat(column.width)}`)
  return {
    ...column,
    data: {typed: {opener: 'col-md', settings: lines.length > 0 ? [...lines, '==='] : []}}
  }
}
