import type {Element} from 'hast'
import {markedChildren} from '../bare/marks.js'
import {balanceDivs, separateBlocks} from '../content/balance-divs.js'
import {surveyContent} from '../content/survey.js'
import {Look} from '../styling/element-style.js'
import {stripeColor} from '../styling/palette.js'
import type {Page} from '../styling/state.js'
import {styleBox} from './box.js'
import {styleFlow} from './flow.js'
import {styleHeaders} from './header.js'
import {type ColumnSettings, type RegionSettings, takeColumnSettings} from './settings.js'

export interface Column {
  element: Element
  settings: ColumnSettings
  look: Look
  /** It has an edge, so its content is padded. */
  isBox: boolean
  /** Its padding on the top and leading edges, as CSS. */
  padding: {top: string; start: string}
}

const alignSelf = {top: 'start', center: 'center', bottom: 'end', stretch: 'stretch'}

/** `margin-inline` for a table. `left` and `right` do not mirror, as in `text-align`. */
const tableMargins = {
  left: '0 auto',
  center: 'auto',
  right: 'auto 0',
  justify: '0 auto',
  start: '0 auto',
  end: 'auto 0'
}

/** Styles what a column decides on its own. Its row gives it its width. */
export function styleColumn(element: Element, region: RegionSettings, page: Page): Column {
  const settings = takeColumnSettings(element)
  const {align, valign} = settings
  const look = new Look(page.used)

  look.add('base', 'md-column')
  if (settings.span) look.add('base', 'md-column-span')
  const isBox = styleEdges(look, settings, region.color)
  look.set('align-self', valign && alignSelf[valign])
  look.set('text-align', align)
  if (align) {
    look.add('content', 'mdc-tables')
    look.set('--mdc-tables', settings.alignTables === false ? '0 auto' : tableMargins[align])
  }
  if (settings.stack) styleStack(element, look)
  if (settings.flow) styleFlow(element, settings, region, look, page)
  setOverflow(element, settings, look)
  styleHeaders(element, settings, page)
  balanceDivs(element)
  separateBlocks(element)

  const [top = isBox ? 'var(--md-columns-padding,1rem)' : '0px', right = top, , start = right] =
    settings.padding ?? []
  return {element, settings, look, isBox, padding: {top, start}}
}

// A region's text colour goes on its columns, so that one of them can keep the page's.
function styleEdges(
  look: Look,
  settings: ColumnSettings,
  regionColor: string | undefined
): boolean {
  const {
    borderWidth: width,
    borderStyle: style,
    borderColor: color,
    padded,
    shadow,
    stripe
  } = settings
  const border =
    (settings.border ?? Boolean(width || style || color)) ? {width, style, color} : undefined
  const isBox = styleBox(
    look,
    regionColor && !settings.color ? {...settings, color: regionColor} : settings,
    border,
    padded || shadow || stripe
  )
  if (shadow) look.add('box', 'mdc-shadow')
  if (stripe)
    look.set('border-inline-start', `4px solid ${stripeColor(settings.background ?? color)}`)
  return isBox
}

/** The region in it fills it, and is spaced as the region round it is. */
function styleStack(element: Element, look: Look): void {
  look.set('display', 'grid')
  look.set('grid-template-columns', '100%')
  look.set('row-gap', 'inherit')
  for (const child of element.children) {
    if (child.type !== 'element') continue
    const hasLines = markedChildren(child, 'dataMdSeparator').length > 0
    if (!hasLines) child.properties.style ??= 'row-gap:inherit'
  }
}

// Only a column that may overflow is a scroll container, as that clips shadows and focus rings.
function setOverflow(element: Element, settings: ColumnSettings, look: Look): void {
  const {flow, height, maxHeight, overflow} = settings
  if (height === 'shortest') look.add('content', 'mdc-short')
  else look.set('height', height)
  look.set('max-height', maxHeight)
  if (overflow === 'hidden') {
    look.add('content', 'mdc-cut')
    return
  }
  const content = surveyContent(element, flow ? ['pre', 'table'] : ['pre'])
  if (content.mayOverflow || overflow || height || maxHeight) look.add('content', 'mdc-scroll')
  if (content.needsFocus || height || maxHeight) element.properties.tabIndex ??= 0
}
