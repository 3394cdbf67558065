import type {ColumnSettings, ColumnsSettings} from 'remark-columns'

export type Scope = 'column' | 'divider' | 'region'
type Key = keyof ColumnSettings | keyof ColumnsSettings
export type Settings = Partial<Record<Key, unknown>>

/** What a colour is for. The page makes something else of the same name in each. */
export type Paint = 'background' | 'text' | 'line'

/** A control. It has swatches if it has a `paint`, and is a switch, whose value is `on`, if it has no choices. */
export interface Field {
  label: string
  hint?: string
  choices?: string[]
  paint?: Paint
}

export interface Style extends Field {
  key: Key
  /** The part of a line that it sets. */
  part?: 'color' | 'style' | 'width'
}

const hues = ['accent', 'red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'pink']
const lineKeys = new Set<Key>(['frame', 'rule', 'separator'])

export const background: Style = {
  label: 'Background',
  key: 'background',
  paint: 'background',
  choices: ['transparent', 'secondary', 'alt', ...hues.map((hue) => `${hue}-soft`)]
}
export const textColor: Style = {
  label: 'Text colour',
  key: 'color',
  paint: 'text',
  choices: ['text', 'muted', ...hues]
}
export const alignment: Style = {
  label: 'Alignment',
  key: 'align',
  choices: ['left', 'center', 'right']
}
export const gap: Style = {label: 'Gap', key: 'gap', choices: ['0.5rem', '1rem', '2rem', '3rem']}
export const borderColor: Field = {
  label: 'Border colour',
  paint: 'line',
  choices: ['text', 'gray', ...hues]
}

export function dividerStyles(key: Key): Style[] {
  return [
    {...borderColor, label: 'Divider colour', key, part: 'color'},
    {label: 'Style', key, part: 'style', choices: ['solid', 'dashed', 'dotted', 'double']},
    {label: 'Thickness', key, part: 'width', choices: ['1px', '2px', '3px', '4px', '6px', '8px']}
  ]
}

export const styles: Record<Scope, Style[]> = {
  column: [
    background,
    textColor,
    {...borderColor, key: 'borderColor'},
    alignment,
    {label: 'Border', key: 'border'},
    {label: 'Shadow', key: 'shadow'},
    {label: 'Stripe', key: 'stripe', hint: 'A stripe on the leading edge'}
  ],
  divider: [{label: 'Separator', key: 'separator'}, ...dividerStyles('separator')],
  region: [
    background,
    textColor,
    {...borderColor, key: 'frame', part: 'color'},
    gap,
    {label: 'Frame', key: 'frame', hint: 'A border round the region'},
    {label: 'Rule', key: 'rule', hint: 'A line between all columns'},
    {label: 'Lines', key: 'lines', hint: 'Lines above and below'}
  ]
}

/** What a reset takes away: those styles, and the ones that can only be typed. Sizes are not styles. */
export const styleKeys: Record<Scope, Key[]> = {
  column: [
    ...styles.column.map(({key}) => key),
    ...(['borderStyle', 'borderWidth', 'radius', 'padding', 'padded', 'lines', 'valign'] as const)
  ],
  divider: ['separator', 'separatorText'],
  region: [...styles.region.map(({key}) => key), 'radius', 'padding']
}

/** The choice that some settings amount to. It is empty if they have none. */
export function choiceIn(settings: Settings, {key, part, choices}: Style): string {
  const value = settings[key]
  if (key === 'separator' && part !== 'color' && settings.separatorText) {
    if (!part) return 'on'
    if (part === 'style') return `“${settings.separatorText}”`
  }
  if (!choices) return value ? 'on' : ''
  return [(part ? Object(value)[part] : value) ?? []].flat().join(' ')
}

/** The change that makes a choice. An empty one is the default, or for a switch is off. */
export function settingFor(style: Style, choice: string, now: Settings, home: Settings): Settings {
  const {key, part} = style
  if (part) {
    const characters = /^“(.+)”$/.exec(choice)?.[1]
    const value = choice && !characters ? choice : Object(home[key])[part]
    return {
      [key]: {...Object(now[key] ?? home[key]), [part]: value},
      ...(key === 'separator' && part === 'style' && {separatorText: characters})
    }
  }
  if (!style.choices) return choice ? switchedOn(key, home) : switchedOff(key, home)
  if (!choice) return {[key]: home[key]}
  // A border's colour would not show without the border.
  if (key === 'borderColor') return {borderColor: choice, border: true}
  return {[key]: key === 'gap' ? choice.split(' ') : choice}
}

function switchedOn(key: Key, home: Settings): Settings {
  return {[key]: lineKeys.has(key) ? (home[key] ?? {}) : true}
}

/** Only what would be on by itself needs to say that it is off. */
function switchedOff(key: Key, home: Settings): Settings {
  const {borderColor, borderStyle, borderWidth} = home
  return {
    [key]: home[key] === undefined || lineKeys.has(key) ? undefined : false,
    ...(key === 'separator' && {separatorText: undefined}),
    // Each of these turns a border on.
    ...(key === 'border' && {borderColor, borderStyle, borderWidth})
  }
}
