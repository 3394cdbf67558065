import type {Column, Columns} from '../../model/nodes.js'
import type {TargetName} from '../../syntax/names.js'
import {targets} from '../../syntax/writers.js'
import {type Draft, type DraftPart, joinPieces} from '../draft/draft.js'

export const admonitionForms = ['callout', 'fence', 'bang'] as const

interface RegionTemplate extends Pick<Draft, 'isInFence'> {
  syntax: TargetName
  newId(): string
}

/** A region in its syntax's own look, with a line of text in each column and `inner` in the last. */
export function regionText(count: number, template: RegionTemplate, inner?: () => string): string {
  const {syntax, newId} = template
  const {template: look, needsId} = targets[syntax]
  const region: Columns = {type: 'columns', children: [], ...look?.region}
  if (needsId) region.regionId = newId()
  const column: Column = {type: 'column', children: [], ...look?.column}
  const parts = Array.from(
    {length: count},
    (_, index): DraftPart => ({
      ...{
        columns: [column],
        flows: false,
        stack: undefined,
        wrappers: [],
        opens: [],
        closes: [],
        header: undefined,
        title: undefined,
        content: []
      },
      text: joinPieces([`Column ${index + 1}`, (index === count - 1 && inner?.()) || ''])
    })
  )
  return joinPieces(
    targets[syntax].write({...template, defaults: {}, region, parts, hidden: ''}) ?? []
  )
}

/** An empty title hides the title bar, which a callout cannot do. */
export function admonitionText(
  type: string,
  form: (typeof admonitionForms)[number],
  title: string | undefined
): string {
  const given = (text: string): string => (title === undefined ? '' : text)
  if (form === 'fence') return `\`\`\`ad-${type}\n${given(`title: ${title}\n\n`)}Text\n\`\`\``
  if (form === 'bang') return `!!! ${type}${given(` "${title}"`)}\n\n    Text`
  return `> [!${type}] ${title ?? ''}\n> Text`
}
