import type {Parsed} from '../arguments.js'
import {configFlag, readConfig} from '../config.js'
import {readFlagFile} from '../files/read.js'
import type {RunSettings} from '../output/html.js'

/** The flags of both `render` and `preview`. */
export const pageFlags = {
  ...configFlag,
  css: {type: 'string', multiple: true},
  breaks: {type: 'boolean'},
  // Node 20's parser cannot negate a flag.
  'no-breaks': {type: 'boolean'},
  drafts: {type: 'boolean'}
} as const

interface Given {
  values: Parsed<typeof pageFlags>['values']
  tokens: Array<{kind: string; name?: string}>
}

export async function readSettings({values, tokens}: Given): Promise<RunSettings> {
  const breaks = tokens.filter(({name}) => name === 'breaks' || name === 'no-breaks').at(-1)
  return {
    ...(await readConfig(values.config)),
    css: values.css?.map(readFlagFile).join('\n'),
    breaks: breaks && breaks.name === 'breaks',
    hasDrafts: values.drafts === true
  }
}
