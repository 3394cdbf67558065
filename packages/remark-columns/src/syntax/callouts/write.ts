import type {Nodes} from 'mdast'
import type {Column} from '../../model/nodes.js'
import type {Typed} from '../../model/typed.js'
import {
  codeFence,
  type DraftPart,
  joinPieces,
  quoted,
  under,
  type Writer
} from '../../write/draft/draft.js'
import {writeFencedGroup} from '../../write/draft/groups.js'
import {withoutColumnMetadata} from './metadata.js'

export const writeCallouts: Writer = ({region, parts, hidden}) => {
  const opener = region.data?.typed?.opener
  if (!opener) return
  const loose = parts[0]?.columns[0].data?.typed ? [] : (parts[0]?.content ?? [])
  return [quoted(under(`${opener} ${hidden}`.trimEnd(), joinPieces(parts.map(columnText)), loose))]
}

export const writeCalloutFence: Writer = ({region, parts, hidden}) => {
  const {opener, settings = []} = region.data?.typed ?? {}
  if (!opener || hidden.includes('\n')) return
  const head = [...(hidden ? [`title: ${hidden}`] : []), ...settings]
  return [codeFence(opener, [...head, '', joinPieces(parts.map(columnText))])]
}

export function writeCalloutGroup(
  typed: Typed | undefined,
  text: string,
  content: Nodes[]
): string {
  return quoted(under(typed?.opener ?? '[!blank]', text, content))
}

function columnText({columns: [{data}], text, content}: DraftPart): string {
  const {opener, isContent} = data?.typed ?? {}
  if (!opener) return text
  if (!opener.startsWith('[')) return writeFencedGroup(data?.typed, text)
  if (!isContent) return writeCalloutGroup(data?.typed, text, content)
  // Its width was taken out of its brackets, and they may have been escaped.
  return text.replace(/^> \\?\[![^\]\n]*\]/m, () => `> ${opener.replace(/[+-]$/, '')}`)
}

/** A callout that becomes content gives the group its metadata, which has its width. */
export function asCalloutGroup(column: Column): Column {
  const {opener, isContent} = column.data?.typed ?? {}
  if (opener && !isContent) return column
  const metadata = /\|[^\]]*/.exec(opener ?? '')?.[0] ?? ''
  return {...column, data: {typed: {opener: `[!col-md${metadata}]`}}}
}

export function asResizedCallout(column: Column): Column {
  const {opener, isContent} = column.data?.typed ?? {}
  const weight = column.width?.endsWith('fr') ? `-${Number.parseFloat(column.width)}` : ''
  const isCentred = column.align === 'center'
  const withoutWidth = (_: string, metadata: string): string =>
    [withoutColumnMetadata(metadata), isCentred ? 'center' : '']
      .join(' ')
      .trim()
      .replace(/^./, '|$&')
  const typed =
    isContent && !weight
      ? {opener: opener?.replace(/\|([^\]]*)/, withoutWidth), isContent}
      : {opener: `[!col-md${weight}${isCentred ? '|center' : ''}]`}
  return {...column, data: {typed}}
}
