import {diffArrays} from 'diff'
import type {Draft} from '../editor/file-form.js'

interface Decoded {
  /** As the editor holds it: with line feeds, and no byte-order mark. */
  text: string
  lineEndings: string[]
  hasByteOrderMark: boolean
  encoding: string
}

export function decode(bytes: Uint8Array): Decoded | undefined {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  try {
    const raw = new TextDecoder(encoding, {fatal: true, ignoreBOM: true}).decode(bytes)
    return {
      text: raw.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'),
      lineEndings: raw.match(/\r\n?|\n/g) ?? [],
      hasByteOrderMark: raw.startsWith('\uFEFF'),
      encoding
    }
  } catch {
    return undefined
  }
}

/** `before` is the file that it replaces. If that mixes line ends, the lines that stay keep theirs. */
export function encode({text, form}: Draft, before?: Uint8Array): Uint8Array<ArrayBuffer> {
  const old = before && decode(before)
  const kept = old && new Set(old.lineEndings).size > 1 ? keptEndings(old, text) : []
  let line = 0
  const raw =
    (form.hasByteOrderMark ? '\uFEFF' : '') +
    text.replaceAll('\n', () => kept[line++] ?? form.lineEnding)
  const encoding = form.home?.encoding ?? 'utf-8'
  if (encoding === 'utf-8') return new TextEncoder().encode(raw)
  const units = new DataView(new ArrayBuffer(raw.length * 2))
  for (let index = 0; index < raw.length; index++)
    units.setUint16(index * 2, raw.charCodeAt(index), encoding === 'utf-16le')
  return new Uint8Array(units.buffer)
}

function keptEndings(old: Decoded, text: string): Array<string | undefined> {
  let line = 0
  return diffArrays(old.text.split('\n'), text.split('\n')).flatMap(({value, added, removed}) => {
    const endings = value.map(() => (added ? undefined : old.lineEndings[line++]))
    return removed ? [] : endings
  })
}
