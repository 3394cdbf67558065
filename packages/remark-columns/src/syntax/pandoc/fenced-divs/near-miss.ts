import {quote} from '../../../core/model/problems.js'
import {nearestName} from '../../../core/model/spelling.js'
import type {FenceMeaning} from '../../../core/read/fences/family.js'
import {misspeltName, roleOf} from '../../../core/read/fences/roles.js'
import {type FenceLine, readFenceLine} from '../../../core/read/lines/fence-line.js'
import type {NearMiss} from '../../../core/read/syntax-reader.js'

export const nearMiss: NearMiss = {
  mayMatch: /[:：]{2}|[:：\\]\s?[a-z_-]{0,9}(?:col|umn|break)/,
  guess
}

/** A fence in a region whose name is a slip of the finger away from one of ours. */
export function readMisspelt(fence: FenceLine): FenceMeaning | undefined {
  const meant = misspeltName(fence)
  if (!meant) return
  const reason = `This fence is read as a plain block: did you mean ${quote(meant)}?`
  return {
    role: 'other',
    build: ({place}, {warn}) => void warn({ruleId: 'near-miss', reason, place})
  }
}

function guess(text: string): string | undefined {
  const [, token, word = ''] = /^([:：]{1,2}|\\)\s?([a-z_-]+)/i.exec(text) ?? []
  if (word && nearestName(word, ['columnbreak'], 2))
    return token === '\\' ? '\\columnbreak' : '::column-break'

  const at = text.search(/[:：]{2}/)
  if (at === -1 || text.charAt(at - 1) === '\\') return
  const fence = readFenceLine(text.slice(at))
  if (!fence || fence === 'closer' || (at > 0 && fence.colons < 3)) return
  const isMeant = roleOf(fence)?.kind === 'region' || misspeltName(fence) === 'columns'
  return isMeant ? '::: columns' : undefined
}
