import {changeRegion, type Edit, readRegions, type WrittenColumns} from 'remark-columns/edit'
import type {Region} from '../layout/model.js'
import {noteSyntax, targetOf} from '../syntax.js'
import {siteOptions} from './site-options.js'
import type {Scope, Settings} from './styles.js'
import {homeStyles} from './syntax-styles.js'

/** Takes the styles off a region and all the regions in it, as one undo step. */
export function clearStyles(region: Region): void {
  const inner = region.elements.flatMap((column) => [
    ...column.querySelectorAll<HTMLElement>('.md-columns[data-line]')
  ])
  const lines = new Set([region.line, ...inner.map(({dataset}) => Number(dataset.line))])
  region.apply((text) =>
    readRegions(text, {...noteSyntax(), options: siteOptions()})
      .filter(({line}) => lines.has(line))
      // From the last, so that no change moves a region that is still to come.
      .reduceRight(cleared, {value: text, messages: []})
  )
}

function cleared(edit: Edit, region: WrittenColumns): Edit {
  const {line, syntax, columns} = region
  const settings: object = plainStyles(syntax, 'region')
  const look: object = {...plainStyles(syntax, 'column'), ...plainStyles(syntax, 'divider')}
  if (has(region.settings, settings) && columns.every((column) => has(column.settings, look)))
    return edit
  const {value, messages} = changeRegion(edit.value, {
    line,
    settings,
    columns: columns.map((_, from) => ({from, settings: look})),
    ...noteSyntax(),
    options: siteOptions()
  })
  return {value, messages: [...messages, ...edit.messages]}
}

/** Cards and panels have these by themselves, and would have to change their syntax to lose them. */
const builtIn = new Set(['region gap', 'column border', 'column color', 'column valign'])

function plainStyles(syntax: string, scope: Scope): Settings {
  const entries = Object.entries(homeStyles(syntax, scope))
  return Object.fromEntries(
    entries.filter(([key]) => targetOf(syntax) || !builtIn.has(`${scope} ${key}`))
  )
}

function has(settings: Settings, wanted: Settings): boolean {
  return Object.entries(wanted).every(
    ([key, value]) => JSON.stringify(Reflect.get(settings, key)) === JSON.stringify(value)
  )
}
