import {convertTargets, type InsertOptions, insert as insertInto} from 'remark-columns/edit'
import {numberFlag, parseArguments, wordFlag} from '../arguments.js'
import {configFlag} from '../config.js'
import {Failure} from '../failure.js'
import {editNotes} from './edit.js'

const admonitionForms = ['callout', 'fence', 'bang'] as const

/** The flags that mean nothing beside another. */
const conflicts = {
  admonition: ['columns', 'nested', 'reflow'],
  reflow: ['line', 'nested', 'syntax']
}

export function insert(args: string[]): Promise<number> {
  const {values, positionals} = parseArguments(args, {
    ...configFlag,
    line: {type: 'string'},
    columns: {type: 'string'},
    nested: {type: 'boolean'},
    syntax: {type: 'string'},
    admonition: {type: 'string'},
    title: {type: 'string'},
    reflow: {type: 'boolean'},
    write: {type: 'boolean'}
  })
  for (const [flag, others] of Object.entries(conflicts)) {
    const other = flag in values && others.find((name) => name in values)
    if (other) throw Failure.ofUse(`--${other} does not go with --${flag}`)
  }
  const {admonition, nested, reflow, syntax, title} = values
  if (title !== undefined && admonition === undefined)
    throw Failure.ofUse('--title needs --admonition')
  if (/[\r\n]/.test(title ?? '')) throw Failure.ofUse('--title must be one line')
  if (admonition !== undefined && !/^[\p{L}\d_-]+$/u.test(admonition))
    throw Failure.ofUse('--admonition must be one word, such as `tip`')

  const forms = admonition === undefined ? convertTargets.map(({name}) => name) : admonitionForms
  const settings: InsertOptions = {
    ...{admonition, nested, reflow, title},
    line: numberFlag('line', values.line, 1),
    columns: numberFlag('columns', values.columns, 1, 256),
    syntax:
      syntax === undefined ? undefined : wordFlag<(typeof forms)[number]>('syntax', syntax, forms)
  }
  return editNotes(positionals, values, (text, options) =>
    insertInto(text, {...options, ...settings})
  )
}
