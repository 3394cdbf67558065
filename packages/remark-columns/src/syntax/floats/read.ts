import {defined} from '../../model/defined.js'
import type {Float, Length} from '../../model/nodes.js'
import type {Warn} from '../../model/problems.js'
import {regionSettings} from '../../model/settings/read.js'
import type {SyntaxReader} from '../../read/syntax.js'
import type {Admonition} from '../admonition/nodes.js'

const floatWord = /(?:^|[\s,|])(?:float-)?(left|right)(?:-(small|medium|large))?(?![^\s,|])/i
const widths = new Map<string | undefined, Length>([
  ['small', '300px'],
  ['medium', '400px'],
  ['large', '600px']
])

/**
 * Admonitions that text runs beside.
 *
 *     > [!info|float-right-small]
 *     !!! info inline end
 *     :::callout-note{float=right}
 */
export function readFloats(): SyntaxReader {
  return {
    rewrite: {
      admonition(node, {warn}): undefined {
        if (!node.float) Object.assign(node, defined(floatOf(node, warn)))
      }
    }
  }
}

function floatOf(
  {syntax, metadata = '', className = [], data, position}: Admonition,
  warn: Warn
): Float {
  if (syntax === 'bang' && className.includes('inline'))
    return {float: className.includes('end') ? 'end' : 'start'}
  const [, side, size] = floatWord.exec(metadata.toLowerCase()) ?? []
  if (side) return {float: side as Float['float'], floatWidth: widths.get(size)}

  const settings = (data?.typed?.fence?.attributes ?? [])
    .filter(([name]) => /^float(?:-width)?$/i.test(name))
    .map(([name, value = '']) => ({name, value, place: position, isAttribute: true}))
  const {float, floatWidth} = regionSettings.read(settings, warn).values
  return {float, floatWidth}
}
