import {
  type Check,
  flag,
  length,
  lengthOr,
  matching,
  number,
  oneOf,
  propertyOf,
  type Settings,
  settingsTaker
} from '../bare/checks.js'

const color = matching(
  String.raw`[a-z]+(?:-soft)?|#[\da-f]{3,8}|var\(--[\w-]+\)|(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch))\((?:[\d .,%/-]|deg)+\)`
)
const lineStyle = oneOf('solid', 'dashed', 'dotted', 'double', 'groove', 'ridge', 'inset', 'outset')
const count = matching(String.raw`[1-9]\d{0,2}`)
/** For what becomes text, and never CSS. */
const shortText = matching('.{1,32}')
const lengths: Check<string[]> = (text) => {
  const list = text.split(' ')
  return list.every(length) ? list : undefined
}

const boxChecks = {background: color, color, radius: length, padding: lengths, lines: flag}

export const floatChecks = {float: oneOf('left', 'right', 'start', 'end'), floatWidth: length}

const regionChecks = {
  ...floatChecks,
  ...boxChecks,
  gap: lengths,
  rule: flag,
  ruleWidth: length,
  ruleStyle: lineStyle,
  ruleColor: color,
  frame: flag,
  frameWidth: length,
  frameStyle: lineStyle,
  frameColor: color,
  minWidth: length,
  wrap: flag,
  continued: flag,
  perRow: count,
  tiles: flag,
  justify: oneOf('start', 'center', 'end'),
  stackBelow: lengthOr('never|always')
}

const columnChecks = {
  ...boxChecks,
  width: lengthOr(`${number}fr`),
  newRow: flag,
  offset: length,
  align: oneOf('left', 'center', 'right', 'justify', 'start', 'end'),
  alignTables: flag,
  valign: oneOf('top', 'center', 'bottom', 'stretch'),
  border: flag,
  borderColor: color,
  borderStyle: lineStyle,
  borderWidth: length,
  shadow: flag,
  padded: flag,
  stripe: flag,
  overflow: oneOf('scroll', 'hidden'),
  height: lengthOr('shortest'),
  maxHeight: length,
  separator: flag,
  separatorWidth: length,
  separatorStyle: lineStyle,
  separatorColor: color,
  separatorText: shortText,
  headerColor: color,
  headerIcon: shortText,
  span: flag,
  stack: flag,
  flow: count,
  rowHeight: length
}

export type FloatSettings = Settings<typeof floatChecks>
export type BoxSettings = Settings<typeof boxChecks>
export type RegionSettings = Settings<typeof regionChecks>
export type ColumnSettings = Settings<typeof columnChecks>

/** Every property that a bare region or column can have. */
export const columnProperties = (): string[] =>
  [
    ...['columns', 'column', 'break', 'regionId', 'headerType'],
    ...Object.keys({...regionChecks, ...columnChecks})
  ].map(propertyOf)

export const takeRegionSettings = settingsTaker(regionChecks)
export const takeColumnSettings = settingsTaker(columnChecks)
