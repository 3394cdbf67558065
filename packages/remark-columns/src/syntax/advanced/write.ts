import type {Column, ColumnLook, Columns} from '../../model/nodes.js'
import type {RegionSettings} from '../../model/settings/table.js'
import {lookAt} from '../../read/assemble/columns.js'
import {
  type Draft,
  type DraftPart,
  type Piece,
  titleAsParagraph,
  unshownLines,
  type Writer,
  withSettings
} from '../../write/draft/draft.js'
import {weightsAsPercents} from '../../write/draft/settings.js'

type Tokens = Record<string, string | number | boolean | undefined>

export const writeAdvanced: Writer = (draft) => {
  const widths = widthsOf(draft.parts)
  const opener = marker('start', tokenText(startTokens(draft.region, draft.defaults)))
  const start = withSettings(opener, unshownLines({...draft, hidden: ''}), draft)
  return enclose(draft, start, ({columns: [column], stack}, index) =>
    [widths[index], tokenText({stk: stack, ...breakTokens(column, lookAt(draft.defaults, index))})]
      .filter(Boolean)
      .join(',')
  )
}

export const writeAdvancedAsTyped: Writer = (draft) => {
  const typed = draft.region.data?.typed
  if (!typed) return
  const start = withSettings(marker('start', typed.opener ?? ''), typed.settings ?? [], draft)
  return enclose(draft, start, ({columns: [{data}]}) => data?.typed?.opener ?? '')
}

function enclose(
  {parts, hidden}: Draft,
  start: string,
  tokensOf: (part: DraftPart, index: number) => string
): Piece[] {
  const columns = parts.flatMap((part, index) => {
    const line = marker('break', tokensOf(part, index))
    const type = part.columns[0].headerType
    const head =
      type && part.title !== undefined
        ? [`${line}\n!${type}: ${part.title}`]
        : [line, ...titleAsParagraph(part)]
    return [...part.opens, ...head, part, ...part.closes]
  })
  return [start, ...(hidden ? [hidden] : []), ...columns, marker('end', '')]
}

function marker(name: string, tokens: string): string {
  return `%% col-${name}${tokens && `:${tokens}`} %%`
}

function startTokens(region: Columns, defaults: RegionSettings): Tokens {
  const {stackBelow, frame, lines} = region
  const own = (key: 'background' | 'color'): string | undefined =>
    region[key] === defaults[key] ? undefined : region[key]
  const {frame: usual = {}} = defaults
  const bc = usual && usual.color === frame?.color ? undefined : frame?.color
  return {
    l: stackBelow === 'always' ? 'stack' : undefined,
    b: own('background'),
    bc,
    t: own('color'),
    sb: switchToken(frame, bc ?? usual),
    h: switchToken(lines, defaults.lines)
  }
}

function breakTokens(column: Column, usual: ColumnLook): Tokens {
  const {background, border, color, lines, stripe, separator, separatorText} = column
  const bc = column.borderColor === usual.borderColor ? undefined : column.borderColor
  return {
    b: background,
    bc,
    t: color,
    sb: switchToken(border ?? column.borderColor, bc ?? usual.border ?? usual.borderColor),
    h: lines,
    lb: switchToken(stripe, usual.stripe),
    sep: Boolean(separator),
    sc: separator?.color,
    ss: separatorText ? 'custom' : separator?.style,
    sw: /^([1-8])px$/.exec(separator?.width ?? '')?.[1],
    sx: /^[^,，%]+$/.exec(separatorText ?? '')?.[0]
  }
}

/** A switch is written only if it would be otherwise without its token. */
function switchToken(wanted: unknown, implied: unknown): number | undefined {
  return !wanted === !implied ? undefined : wanted ? 1 : 0
}

function tokenText(tokens: Tokens): string {
  return Object.entries(tokens)
    .flatMap(([name, value]) =>
      value === undefined || value === false ? [] : `${name}:${value === true ? 1 : value}`
    )
    .join(',')
}

/** It has only percentages. */
function widthsOf(parts: DraftPart[]): Array<number | undefined> {
  const widths = parts.map(({columns: [{width}]}) => width)
  const shares = new Set(widths).size > 1 ? weightsAsPercents(parts) : undefined
  return (
    shares ??
    widths.map((width) =>
      width?.endsWith('%') && Number.parseFloat(width) <= 100 ? Number.parseFloat(width) : undefined
    )
  )
}
