import type {ColumnSettings, ColumnsSettings} from 'remark-columns'
import {changeRegion, insert, readRegions} from 'remark-columns/edit'
import {targetOf} from '../syntax.js'

export type Scope = 'column' | 'region'

/** A setting that the menu offers. One with no choices is a switch, whose value is `on`. */
export interface Style {
  label: string
  key: keyof ColumnSettings | keyof ColumnsSettings
  choices?: string[]
  /** The value for a choice, or for a switch that is on. */
  value?(choice: string): unknown
}

const hues = ['accent', 'red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'pink']
const background: Style = {
  label: 'Background',
  key: 'background',
  choices: ['secondary', 'alt', ...hues.map((hue) => `${hue}-soft`)]
}
const color: Style = {label: 'Text colour', key: 'color', choices: ['muted', ...hues]}
const line = (): object => ({})

export const styles: Record<Scope, Style[]> = {
  column: [
    background,
    color,
    {label: 'Alignment', key: 'align', choices: ['left', 'center', 'right']},
    {label: 'Border colour', key: 'borderColor', choices: ['gray', ...hues]},
    {label: 'Border', key: 'border'},
    {label: 'Shadow', key: 'shadow'},
    {label: 'Stripe', key: 'stripe'},
    {label: 'Separator', key: 'separator', value: line}
  ],
  region: [
    background,
    color,
    {label: 'Gap', key: 'gap', choices: ['0.5rem', '1rem', '2rem', '3rem'], value: (gap) => [gap]},
    {label: 'Frame', key: 'frame', value: line},
    {label: 'Rule', key: 'rule', value: line},
    {label: 'Lines', key: 'lines'}
  ]
}

export function settingFor(style: Style, choice: string): object {
  if (!choice) return {[style.key]: undefined}
  const value = style.value?.(choice) ?? (style.choices ? choice : true)
  // A border's colour would not show without the border.
  return {[style.key]: value, ...(style.key === 'borderColor' && {border: true})}
}

/** Each style as a region of the syntax has it when the author states none. */
export function homeStyles(syntax: string, scope: Scope): object {
  const target = targetOf(syntax)
  const [region] = target ? readRegions(insert('', {syntax: target}).value) : []
  const settings = (scope === 'region' ? region : region?.columns[0])?.settings ?? {}
  return Object.fromEntries(styles[scope].map(({key}) => [key, Reflect.get(settings, key)]))
}

const known = new Map<string, Style[]>()

/** The styles that a syntax can express, found by trying each on an empty region. */
export function stylesOf(syntax: string, scope: Scope): Style[] {
  const target = targetOf(syntax)
  if (!target) return []
  const sample = insert('', {syntax: target}).value
  const result =
    known.get(syntax + scope) ??
    styles[scope].filter((style) => {
      const settings = settingFor(style, style.choices?.at(-1) ?? 'on')
      const change = scope === 'region' ? {settings} : {columns: [{from: 0, settings}, {from: 1}]}
      return changeRegion(sample, {line: 1, ...change}).messages.length === 0
    })
  known.set(syntax + scope, result)
  return result
}
