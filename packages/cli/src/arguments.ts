import {type ParseArgsConfig, parseArgs} from 'node:util'
import {Failure} from './failure.js'

type Flags = NonNullable<ParseArgsConfig['options']>
export type Parsed<Options extends Flags> = ReturnType<
  typeof parseArgs<{options: Options; allowPositionals: true; tokens: true}>
>

export function parseArguments<const Options extends Flags>(
  args: string[],
  options: Options
): Parsed<Options> {
  try {
    return parseArgs({args, options, allowPositionals: true, tokens: true})
  } catch (error) {
    // Node goes on to explain `--`, which is rarely the remedy.
    throw Failure.ofUse((error as Error).message.split(/\.\s/)[0] ?? '')
  }
}

export function wordFlag<Word extends string>(
  name: string,
  value: string | undefined,
  words: readonly Word[]
): Word {
  const word = words.find((candidate) => candidate === value)
  if (word) return word
  throw Failure.ofUse(
    `--${name} must be one of ${words.join(', ')}${value ? `, not \`${value}\`` : ''}`
  )
}

export function numberFlag(
  name: string,
  value: string | undefined,
  least: number,
  most = Number.MAX_SAFE_INTEGER
): number | undefined {
  if (value === undefined) return
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value)
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`
  throw Failure.ofUse(`--${name} must be a whole number ${range}, not \`${value}\``)
}
