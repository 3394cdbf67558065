import type {FencedDiv} from '../../model/nodes.js'
import {elementKeys} from '../../model/settings/keys.js'
import {isSettingLine} from '../../model/settings/read.js'
import {lookKeys} from '../../model/settings/table.js'
import type {Fence} from '../../model/typed.js'
import {sortAttributes} from '../../read/fences/attributes.js'
import {
  type Draft,
  type DraftPart,
  fenceFor,
  type Piece,
  titleAsParagraph,
  unshownLines,
  type Writer,
  withSettings
} from '../../write/draft/draft.js'
import {fencedText, isLabel, openerOf, openerWithHeader} from '../../write/draft/fences.js'
import {hidingAttributesOf} from '../../write/draft/hiding.js'
import {
  attributeName,
  columnSpelling,
  columnsOf,
  isDefault,
  lookLists,
  regionSpelling,
  rowsOf,
  type Spelled,
  spell,
  weightsAsPercents
} from '../../write/draft/settings.js'

type Form = 'directive' | 'pandoc'

export function fenceWriter(form: Form): Writer {
  return (draft) => {
    const {region, parts, defaults} = draft
    const flow = parts.find(({flows}) => flows)
    const shared = flow ? flowSettings(flow) : sharedLooks(parts)
    const own = regionSpelling(region, defaults)
    for (const [key, value] of shared) own.set(key, value)
    for (const [key, value] of own) if (isDefault(key, value, defaults)) own.delete(key)
    // A lone column block would be given an empty neighbour by a site's count.
    if (!flow && defaults.count && parts.length < defaults.count)
      own.set('count', String(parts.length))

    const percents = form === 'pandoc' ? pandocPercents(parts) : undefined
    return enclose(
      draft,
      fenceOf('columns', own, form, hidingAttributesOf(region)),
      undefined,
      (part) => {
        const [column] = part.columns
        if (part.flows) return
        const settings = columnSpelling(column)
        if (!column.span)
          for (const key of lookKeys)
            if (shared.has(key) || isDefault(key, column[key], defaults)) settings.delete(key)
        if (percents?.has(part)) settings.set('width', `${percents.get(part)}%`)
        if (part.stack) settings.set('stack', String(part.stack))
        return fenceOf(
          column.span ? 'column-span' : 'column',
          settings,
          form,
          hidingAttributesOf(column)
        )
      }
    )
  }
}

export const writeFencesAsTyped: Writer = (draft) => {
  const fence = draft.region.data?.typed?.fence
  // Among column blocks, a column that a program added is one too.
  const hasBlocks = draft.parts.some(({columns: [{data}]}) => data?.typed)
  const form = fence?.isDirective ? 'directive' : 'pandoc'
  return (
    fence &&
    enclose(
      draft,
      fence,
      draft.region.data?.typed?.settings,
      ({columns: [{data, span, position}]}) =>
        data?.typed?.fence ??
        (span || (hasBlocks && !position)
          ? fenceOf(span ? 'column-span' : 'column', new Map(), form)
          : undefined)
    )
  )
}

export function writeFencedDiv(node: FencedDiv, text: string, label: string | undefined): string {
  const keys = [...elementKeys, 'title'] as const
  const settings: Spelled = new Map(
    keys.flatMap((key) => (node[key] ? [[key, spell(node[key]) as string]] : []))
  )
  const typed = node.data?.typed?.fence
  const read = typed && sortAttributes(typed, 'other', undefined, () => undefined)
  const fields: Partial<FencedDiv> = {...read?.element, title: read?.title}
  const fence =
    typed && keys.every((key) => (spell(fields[key]) || undefined) === settings.get(key))
      ? typed
      : fenceOf('', settings, 'pandoc', hidingAttributesOf(node))
  return fencedText(fence, text, label)
}

/** Puts the fences round the parts. One with no fence of its own is loose content. */
function enclose(
  draft: Draft,
  fence: Fence,
  typedSettings: string[] | undefined,
  fenceOfPart: (part: DraftPart) => Fence | undefined
): Piece[] {
  const inner = fenceFor(draft.parts.map(({text}) => text).join('\n'), ':')
  const fences = draft.parts.map(fenceOfPart)
  const columnBreak = fence.isDirective ? '::column-break' : `${inner} columnbreak\n${inner}`

  const label = fence.name ? draft.parts.slice(0, 1).find(isLabel) : undefined

  const pieces = draft.parts.flatMap((part, index): Piece[] => {
    const own = fences[index]
    const {opens, closes} = part
    if (part === label) return [part]
    if (!own) {
      const needsBreak = index > 0 && !fences[index - 1]
      return [
        ...(needsBreak ? [columnBreak] : []),
        ...opens,
        ...titleAsParagraph(part),
        part,
        ...closes
      ]
    }
    return [...opens, inner + openerWithHeader(own, part), part, inner, ...closes]
  })
  const outer = fenceFor([inner, ...draft.parts.flatMap(({opens}) => opens)].join('\n'), ':')
  const opener = label ? openerWithHeader(fence, label) : openerOf(fence)
  const settings = unshownLines(draft, typedSettings)
  // Pandoc would show the block as code, but leaves out one that is raw text of another format.
  const isRaw = !fence.isDirective && !settings.some(isSettingLine)
  return [withSettings(outer + opener, settings, draft, isRaw), ...pieces, outer]
}

function fenceOf(
  name: string,
  settings: Spelled,
  form: Form,
  others: Fence['attributes'] = []
): Fence {
  const classes = settings.get('className')?.split(' ') ?? []
  const attributes = Array.from(settings)
    .filter(([key]) => key !== 'className')
    .map(([key, value]): Fence['attributes'][number] => [attributeName(key), value])
    .concat(others)
  return form === 'directive'
    ? {name, classes, attributes, isDirective: true}
    : {
        name: undefined,
        classes: name ? [name, ...classes] : classes,
        attributes,
        isDirective: false
      }
}

/** Pandoc copies a width into CSS or LaTeX, where a weight means nothing. */
function pandocPercents(parts: DraftPart[]): Map<DraftPart, number | undefined> {
  return new Map(
    rowsOf(parts).flatMap((row) => {
      const percents = weightsAsPercents(row)
      return percents ? row.map((part, index) => [part, percents[index]] as const) : []
    })
  )
}

/** The looks that all columns have alike are written once. */
function sharedLooks(parts: DraftPart[]): Spelled {
  const [first, ...others] = columnsOf(parts)
    .filter(({span}) => !span)
    .map(columnSpelling)
  const isShared = ([key, value]: [string, string]): boolean =>
    (lookKeys as string[]).includes(key) &&
    others.length > 0 &&
    others.every((other) => other.get(key) === value)
  return new Map(Array.from(first ?? []).filter(isShared))
}

function flowSettings({columns}: DraftPart): Spelled {
  const settings: Spelled = new Map([['count', String(columns.length)], ...lookLists(columns)])
  if (columns.some(({width}) => width))
    settings.set('widths', columns.map(({width}) => width ?? 'auto').join(' '))
  return settings
}
