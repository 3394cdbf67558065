/** How the columns of one row get their widths. */
type RowWidths =
  /** The row fills the region. Each share is a percentage. */
  | {shares: number[]}
  /** Each width is CSS. */
  | {lengths: string[]; mayOverflow: boolean}

export type RowFit = 'auto' | 'wrap' | 'scroll' | 'exact'

const minFlexibleWidth = '4rem'

/**
 * `gaps` is the sum of the row's gaps, as CSS. An unsized column counts as `1fr`. `fit` says what
 * columns do that do not fit, and `exact` asks for lengths that fill one line and no more.
 */
export function rowWidths(widths: Array<string | undefined>, gaps: string, fit: RowFit): RowWidths {
  const sizes = sizesOf(widths)
  const total = (unit: string): number =>
    sizes.reduce((sum, size) => sum + (size.unit === unit ? size.value : 0), 0)
  const percent = total('%')
  const weight = total('fr')
  const fixed = sizes.flatMap(({css, unit}) => (unit === '%' || unit === 'fr' ? [] : css))
  const rest = Math.max(0, 100 - percent)

  // Three times 33.33% is meant to fill.
  const fills = weight > 0 ? rest > 0 : Math.abs(percent - 100) < 0.05
  const canShare = fit === 'wrap' || fit === 'auto'
  if (fills && canShare && fixed.length === 0) {
    return {
      shares: sizes.map(({value, unit}) =>
        round(unit === '%' ? value : (rest * value) / weight || 0)
      )
    }
  }

  const room = `(100% - ${gaps})`
  const left = [`${room}*${round(rest / 100)}`, ...fixed].join(' - ')
  const lengths = sizes.map(({css, value, unit}) => {
    if (unit === '%') return `calc(${room}*${round(value / 100)})`
    if (unit === 'fr') return `max(${minFlexibleWidth},(${left})*${round(value / weight || 0)})`
    return css
  })
  const mayExceed =
    percent > 100 || (sizes.length > 1 && (fixed.length > 0 || weight > 0 || percent === 100))
  return {lengths, mayOverflow: fit === 'scroll' || (fit === 'auto' && mayExceed)}
}

export function sizesOf(
  widths: Array<string | undefined>
): Array<{css: string; value: number; unit: string}> {
  return widths.map((width = '1fr') => ({
    css: width,
    value: Number.parseFloat(width),
    unit: width.replace(/^[\d.]+/, '')
  }))
}

export function round(value: number): number {
  return Math.floor(value * 1e5 + 1e-6) / 1e5
}
