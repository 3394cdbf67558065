import {convert as convertNote, convertTargets} from 'remark-columns/edit'
import {parseArguments, wordFlag} from '../arguments.js'
import {configFlag} from '../config.js'
import {editNotes} from './edit.js'

export function convert(args: string[]): Promise<number> {
  const {values, positionals} = parseArguments(args, {
    ...configFlag,
    to: {type: 'string'},
    write: {type: 'boolean'}
  })
  const to = wordFlag(
    'to',
    values.to,
    convertTargets.map(({name}) => name)
  )
  return editNotes(positionals, values, (text, options) => convertNote(text, {...options, to}))
}
