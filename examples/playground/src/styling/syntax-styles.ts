import {changeRegion, insert, readRegions} from 'remark-columns/edit'
import {targetOf} from '../syntax.js'
import {siteOptions} from './site-options.js'
import {type Scope, type Settings, type Style, settingFor, styleKeys, styles} from './styles.js'

/** Each style as a region of the syntax has it on this site when the author states none. */
export function homeStyles(syntax: string, scope: Scope): Settings {
  const sample = insert('', {syntax: targetOf(syntax) ?? 'directive'}).value
  const [region] = readRegions(sample, {options: siteOptions()})
  const settings: Settings = (scope === 'region' ? region : region?.columns[0])?.settings ?? {}
  return Object.fromEntries(styleKeys[scope].map((key) => [key, settings[key]]))
}

const known = new Map<string, Style[]>()

/** The styles that a syntax can express, found by trying each on an empty region. */
export function stylesOf(syntax: string, scope: Scope): Style[] {
  const target = targetOf(syntax)
  if (!target) return []
  const result =
    known.get(syntax + scope) ??
    styles[scope].filter((style) => {
      const sample = insert('', {syntax: target}).value
      const settings: object = settingFor(style, style.choices?.at(-1) ?? 'on', {}, {})
      const change = scope === 'region' ? {settings} : {columns: [{from: 0, settings}, {from: 1}]}
      return changeRegion(sample, {line: 1, ...change}).messages.length === 0
    })
  known.set(syntax + scope, result)
  return result
}
