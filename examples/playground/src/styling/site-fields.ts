import type {Options} from 'remark-columns'
import {
  alignment,
  background,
  borderColor,
  dividerStyles,
  type Field,
  gap,
  textColor
} from './styles.js'

/** A control of the settings panel. Those with the same key are the parts of one line. */
export interface SiteField extends Field {
  key: string
  part?: string
}

/** The author's choices, by the name of their field. One that is left out has its default. */
export type Choices = Record<string, string>

/** Not a switch, because some syntaxes have these on by themselves. */
const onOrOff = (label: string, key: string): SiteField => ({label, key, choices: ['on', 'off']})

export const defaultFields: Record<string, SiteField[]> = {
  Regions: [
    background,
    textColor,
    {...borderColor, key: 'frame', part: 'color'},
    onOrOff('Frame', 'frame'),
    {label: 'Corners', key: 'radius', choices: ['0px', '4px', '12px', '20px']},
    gap,
    {label: 'Stack below', key: 'stackBelow', choices: ['never', '24rem', '32rem', '40rem']}
  ],
  Columns: [
    onOrOff('Border', 'border'),
    onOrOff('Shadow', 'shadow'),
    alignment,
    {label: 'Least width', key: 'minWidth', choices: ['6rem', '8rem', '12rem', '16rem']}
  ],
  Dividers: [{label: 'Rule', key: 'rule', hint: 'A line between columns'}, ...dividerStyles('rule')]
}

export const blockFields: SiteField[] = [
  {label: 'Admonitions', key: 'admonitions'},
  {label: 'AnyBlock', key: 'anyBlock'}
]

export const initialChoices: Choices = {admonitions: 'on', anyBlock: 'on'}

const allDefaults = Object.values(defaultFields).flat()

export function nameOf({key, part}: SiteField): string {
  return part ? `${key}-${part}` : key
}

/** The choices in anything that was stored. What no field offers is dropped. */
export function validChoices(stored: unknown): Choices {
  const choices = {...initialChoices}
  for (const field of [...allDefaults, ...blockFields]) {
    const value = Object(stored)[nameOf(field)]
    if (['', ...(field.choices ?? ['on'])].includes(value)) choices[nameOf(field)] = value
  }
  return choices
}

/** A part turns its line on, and a line that is not on has no parts. */
export function withChoice(choices: Choices, field: SiteField, choice: string): Choices {
  const next = {...choices, [nameOf(field)]: choice}
  if (field.part && choice) next[field.key] = 'on'
  if (next[field.key] !== 'on') for (const part of partsOf(field.key)) delete next[nameOf(part)]
  return next
}

export function optionsOf(choices: Choices): Options {
  const defaults = allDefaults.flatMap(({key, part}) => {
    const choice = choices[key]
    if (part || !choice) return []
    const line = partsOf(key).flatMap((field) => choices[nameOf(field)] || [])
    return [[key, choice === 'on' ? line.join(' ') || true : choice !== 'off' && choice]]
  })
  return {
    admonitions: Boolean(choices.admonitions),
    anyBlock: Boolean(choices.anyBlock),
    ...(defaults.length > 0 && {defaults: Object.fromEntries(defaults)})
  }
}

function partsOf(key: string): SiteField[] {
  return allDefaults.filter((field) => field.key === key && field.part)
}
