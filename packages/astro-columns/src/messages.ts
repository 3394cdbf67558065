import {existsSync, readFileSync} from 'node:fs'
import type {VFile} from 'vfile'
import type {SplitOptions} from './options.js'

type Message = VFile['messages'][number]

export interface Log {
  warn(text: string): void
  /** Is told of each error before it is thrown. */
  fail?(error: Error): void
}

/** Runs a step on a note. Its warnings and errors name the file, and the line in that file. */
export function reporting<Result>(
  file: VFile,
  {warnings}: SplitOptions,
  log: Log,
  step: () => Result
): Result {
  const known = file.messages.length
  let result: Result
  try {
    result = step()
  } catch (error) {
    if (!isOurs(error as Message)) throw error
    return fail([error as Message])
  }
  const messages = file.messages.slice(known).filter(isOurs)
  if (messages.length > 0 && warnings === 'fail') fail(messages)
  if (messages.length > 0 && warnings === 'log') log.warn(describe(messages, file))
  return result

  function fail(messages: Message[]): never {
    const [{ruleId, line}] = messages as [Message]
    const error = Object.assign(new Error(describe(messages, file)), {ruleId, line, fatal: true})
    log.fail?.(error)
    throw error
  }
}

function isOurs(message: Message | undefined): boolean {
  return message?.source === 'remark-columns'
}

function describe(messages: Message[], file: VFile): string {
  const above = linesAbove(String(file), file.path)
  return messages
    .map(({line = 1, column = 1, place, reason, source, ruleId}) => {
      // A place of no length stands for front matter that the host has taken off.
      const isInMatter = line === 1 && place && 'end' in place && place.end.offset === undefined
      const where = `${file.path ?? '<input>'}:${isInMatter ? 1 : line + above}:${column}`
      return `${where}: ${reason.replace(/ \(line \d+\)$/, '')} [${source}:${ruleId}]`
    })
    .join('\n')
}

/** A content collection takes off the front matter and the blank lines under it. */
function linesAbove(body: string, path: string | undefined): number {
  const text = path && existsSync(path) ? readFileSync(path, 'utf8') : ''
  const [whole, own] = [text, body].map((part) => part.trimEnd().split('\n').length)
  return Math.max(0, Number(whole) - Number(own))
}
