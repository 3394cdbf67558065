import {fix as fixNote} from 'remark-columns/edit'
import {parseArguments} from '../arguments.js'
import {configFlag} from '../config.js'
import {editNotes} from './edit.js'

export function fix(args: string[]): Promise<number> {
  const {values, positionals} = parseArguments(args, {
    ...configFlag,
    write: {type: 'boolean'},
    formatters: {type: 'boolean'}
  })
  return editNotes(positionals, values, (markdown, settings) =>
    fixNote(markdown, {...settings, formatters: values.formatters})
  )
}
