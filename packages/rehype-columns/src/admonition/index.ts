import type {Element} from 'hast'
import {h} from 'hastscript'
import {markedChildren} from '../bare/marks.js'
import {balanceDivs, separateBlocks} from '../content/balance-divs.js'
import {surveyContent} from '../content/survey.js'
import {Look} from '../styling/element-style.js'
import type {Page} from '../styling/state.js'
import {type AdmonitionSettings, takeAdmonitionSettings} from './settings.js'

/** Styles a bare admonition, with the classes that Obsidian's Admonition plugin had up to 6.x. */
export function styleAdmonition(element: Element, page: Page): void {
  const settings = takeAdmonitionSettings(element)
  const {name = 'note', color, typeColor = '68, 138, 255', metadata} = settings
  const [title] = markedChildren(element, 'dataMdTitle')
  const [content] = markedChildren(element, 'dataMdContent')

  const look = new Look(page.used)
  look.add('admonition', 'admonition', `admonition-${name}`)
  if (!title) look.add('admonition', 'no-title')
  // The type's colour goes through the sheet, so that the site's CSS can replace it.
  look.set('--mdc-type', typeColor)
  look.set('--admonition-color', color)
  look.applyTo(element)
  if (metadata) element.properties.dataCalloutMetadata = metadata

  if (title) styleTitle(title, settings, page)
  if (content) styleContent(content, settings, page)
}

function styleTitle(title: Element, {icon, typeIcon}: AdmonitionSettings, page: Page): void {
  const picture = page.drawIcon(icon) ?? page.drawIcon(typeIcon) ?? page.drawIcon('pencil')
  const hasHeading = title.children.some(
    (child) => child.type === 'element' && /^h\d$/.test(child.tagName)
  )
  const box = hasHeading ? 'div' : 'span'
  const text = h(`${box}.admonition-title-markdown`)
  text.children = title.children
  title.children = [
    h(`${box}.admonition-title-content`, [h('span.admonition-title-icon', [picture]), text])
  ]
  if (title.tagName === 'summary') title.children.push(h('span.collapser', [h('span.handle')]))
  name(title, 'admonition-title', page)
}

function styleContent(content: Element, {copy}: AdmonitionSettings, page: Page): void {
  if (surveyContent(content, ['pre']).needsFocus) content.properties.tabIndex ??= 0
  balanceDivs(content)
  separateBlocks(content)
  name(content, 'admonition-content', page)
  if (copy === undefined) return
  name(content, 'mdc-copies', page)
  page.used.add('copy')
  // Last, so that the first block is still the first child.
  const properties = {type: 'button', ariaLabel: 'Copy', dataMdcCopy: copy}
  content.children.push(h('button.admonition-content-copy', properties, [page.drawIcon('copy')]))
}

function name(part: Element, className: string, page: Page): void {
  takeAdmonitionSettings(part)
  const look = new Look(page.used)
  look.add('admonition', className)
  look.applyTo(part)
}
