import {nearestName} from '../../model/spelling.js'
import {readFenceLine} from '../../read/lines/fence-line.js'
import type {NearMiss} from '../../read/syntax.js'
import {misspeltName, roleOf} from './roles.js'

export const nearMiss: NearMiss = {sign: /[:：]{2}|[:：\\]\s?[a-z_-]{0,9}(?:col|umn|break)/, guess}

function guess(text: string): string | undefined {
  const [, sign, word = ''] = /^([:：]{1,2}|\\)\s?([a-z_-]+)/i.exec(text) ?? []
  if (nearestName(word, ['columnbreak'], 2))
    return sign === '\\' ? '\\columnbreak' : '::column-break'

  const at = text.search(/[:：]{2}/)
  if (at === -1 || text.charAt(at - 1) === '\\') return
  const fence = readFenceLine(text.slice(at))
  if (!fence || fence === 'closer' || (at > 0 && fence.colons < 3)) return
  const isMeant = roleOf(fence)?.kind === 'region' || misspeltName(fence) === 'columns'
  return isMeant ? '::: columns' : undefined
}
