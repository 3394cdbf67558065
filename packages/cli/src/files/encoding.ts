import {isUtf8} from 'node:buffer'

type Name = 'utf-8' | 'utf-16le' | 'utf-16be'

/** A file's text, and what gives the same bytes back. */
export interface Decoded {
  text: string
  encoding: Name
  hasMark: boolean
}

/** Gives the cause if the bytes are not UTF-8 or UTF-16 text. */
export function decode(bytes: Buffer): Decoded | string {
  const start = bytes.subarray(0, 4).toString('hex')
  if (start === 'fffe0000' || start === '0000feff') return 'it is UTF-32'
  const encoding = encodingOf(bytes)
  let text: string
  try {
    text = new TextDecoder(encoding, {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    if (encoding !== 'utf-8') return 'it starts as UTF-16, but is cut short or damaged'
    return `it is not UTF-8 or UTF-16 (line ${firstBadLine(bytes)} may be in Windows-1252, Latin-1 or another old encoding)`
  }
  if (isBinary(text))
    return 'it is not UTF-8 or UTF-16 text (it has zero bytes, as binary files and UTF-32 do)'
  const hasMark = text.startsWith('\uFEFF')
  return {text: hasMark ? text.slice(1) : text, encoding, hasMark}
}

export function encode({text, encoding, hasMark}: Decoded): Buffer {
  const bytes = Buffer.from(
    hasMark ? `\uFEFF${text}` : text,
    encoding === 'utf-8' ? encoding : 'utf16le'
  )
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

/** By the byte-order mark, or by the zero byte that UTF-16 gives a first ASCII character. */
function encodingOf(bytes: Buffer): Name {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if ((first === 0) === (second === 0)) return 'utf-8'
  // A stray zero can be the first or second byte too.
  if (isUtf8(bytes) && !isBinary(bytes.toString())) return 'utf-8'
  return first === 0 ? 'utf-16be' : 'utf-16le'
}

/** Text can have a stray zero. Binary data, and text in a wider encoding, are full of controls. */
function isBinary(text: string): boolean {
  if (!text.includes('\0')) return false
  const controls = text.match(/[^\P{Cc}\s]/gu)?.length ?? 0
  return controls > Math.max(1, text.length / 20)
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split('\n')
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}
