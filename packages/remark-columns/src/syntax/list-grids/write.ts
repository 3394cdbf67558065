import type {DraftPart, Writer} from '../../write/draft/draft.js'
import {writeItems} from '../../write/draft/list-tiles.js'

export const writeListGrid: Writer = (draft) => {
  const opener = draft.region.data?.typed?.opener
  if (!opener) return
  const tagOf = ({columns: [{data}]}: DraftPart): string | undefined => data?.typed?.tag
  const items = writeItems(draft, (part) => withTag(part, tagOf(part)))
  return [draft.parts.some(tagOf) ? items : `${draft.spareBullet ?? '-'} ${opener}\n${items}`]
}

/** At the end of the first line, if that is prose. */
function withTag({text, content: [first]}: DraftPart, tag: string | undefined): string {
  if (!tag) return text
  const block = first?.type === 'list' ? first.children[0]?.children[0] : first
  const isProse = block?.type === 'paragraph' || block?.type === 'heading'
  return isProse ? text.replace(/(?: {2,}|\\)?$/m, (end) => ` ${tag}${end}`) : `${text}\n\n${tag}`
}
