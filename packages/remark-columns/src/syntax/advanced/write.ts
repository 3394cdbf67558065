import type {Column, Columns} from '../../model/nodes.js'
import {
  asComment,
  type Draft,
  type DraftPart,
  type Piece,
  remarksOf,
  titleAsParagraph,
  type Writer,
  withSettings
} from '../../write/draft/draft.js'
import {weightsAsPercents} from '../../write/draft/settings.js'

type Tokens = Record<string, string | number | boolean | undefined>

export const writeAdvanced: Writer = (draft) => {
  const widths = widthsOf(draft.parts)
  const start = [
    marker('start', tokenText(startTokens(draft.region))),
    ...asComment(remarksOf(draft.region), draft)
  ]
  return enclose(draft, start, ({columns: [column], stack}, index) =>
    [widths[index], tokenText({stk: stack, ...breakTokens(column)})].filter(Boolean).join(',')
  )
}

export const writeAdvancedAsTyped: Writer = (draft) => {
  const typed = draft.region.data?.typed
  if (!typed) return
  const start = withSettings(marker('start', typed.opener ?? ''), typed.settings ?? [], draft)
  return enclose(draft, [start], ({columns: [{data}]}) => data?.typed?.opener ?? '')
}

function enclose(
  {parts, hidden}: Draft,
  start: string[],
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
  return [...start, ...(hidden ? [hidden] : []), ...columns, marker('end', '')]
}

function marker(name: string, tokens: string): string {
  return `%% col-${name}${tokens && `:${tokens}`} %%`
}

function startTokens({stackBelow, background, color, lines, frame}: Columns): Tokens {
  return {
    l: stackBelow === 'always' ? 'stack' : undefined,
    b: background,
    bc: frame?.color,
    t: color,
    sb: frame ? undefined : 0,
    h: lines
  }
}

function breakTokens(column: Column): Tokens {
  const {background, borderColor, border, color, lines, stripe, separator, separatorText} = column
  return {
    b: background,
    bc: borderColor,
    t: color,
    sb: borderColor ? (border ? undefined : 0) : border,
    h: lines,
    lb: stripe,
    sep: Boolean(separator),
    sc: separator?.color,
    ss: separatorText ? 'custom' : separator?.style,
    sw: /^([1-8])px$/.exec(separator?.width ?? '')?.[1],
    sx: /^[^,，%]+$/.exec(separatorText ?? '')?.[0]
  }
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
