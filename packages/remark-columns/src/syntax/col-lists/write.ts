import {type DraftPart, indented, under, type Writer} from '../../write/draft/draft.js'

export const writeColList: Writer = ({parts, spareBullet = '-'}) => [
  [`${spareBullet} !!!col`, ...parts.map((part) => indented(itemOf(part), 2))].join('\n')
]

function itemOf({columns: [{width}], text, content}: DraftPart): string {
  const weight = width?.endsWith('fr') ? String(Number.parseFloat(width)) : ''
  return `- ${indented(under(weight, text, content), 2).slice(2)}`.trimEnd()
}
