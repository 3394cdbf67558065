// The playground uses this too, so it needs nothing of Node.

type Name = 'utf-8' | 'utf-16le' | 'utf-16be'

/** A file's text, and what gives the same bytes back. */
export interface Decoded {
  text: string
  encoding: Name
  hasMark: boolean
}

/** Gives the cause if the bytes are not UTF-8 or UTF-16 text. */
export function decode(bytes: Uint8Array): Decoded | string {
  if (/^(?:255,254,0,0|0,0,254,255)$/.test(bytes.subarray(0, 4).join())) return 'it is UTF-32'
  const encoding = encodingOf(bytes)
  const text = textOf(bytes, encoding)
  if (text === undefined) {
    if (encoding !== 'utf-8') return 'it starts as UTF-16, but is cut short or damaged'
    return `it is not UTF-8 or UTF-16 (line ${firstBadLine(bytes)} may be in Windows-1252, Latin-1 or another old encoding)`
  }
  if (isBinary(text))
    return 'it is not UTF-8 or UTF-16 text (it has zero bytes, as binary files and UTF-32 do)'
  const hasMark = text.startsWith('\uFEFF')
  return {text: hasMark ? text.slice(1) : text, encoding, hasMark}
}

export function encode({text, encoding, hasMark}: Decoded): Uint8Array<ArrayBuffer> {
  const whole = hasMark ? `\uFEFF${text}` : text
  if (encoding === 'utf-8') return new TextEncoder().encode(whole)
  const units = new DataView(new ArrayBuffer(whole.length * 2))
  for (let index = 0; index < whole.length; index++)
    units.setUint16(index * 2, whole.charCodeAt(index), encoding === 'utf-16le')
  return new Uint8Array(units.buffer)
}

function textOf(bytes: Uint8Array, encoding: Name): string | undefined {
  try {
    return new TextDecoder(encoding, {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** By the byte-order mark, or by the zero byte that UTF-16 gives a first ASCII character. */
function encodingOf(bytes: Uint8Array): Name {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if ((first === 0) === (second === 0)) return 'utf-8'
  // A stray zero can be the first or second byte too.
  const text = textOf(bytes, 'utf-8')
  if (text !== undefined && !isBinary(text)) return 'utf-8'
  return first === 0 ? 'utf-16be' : 'utf-16le'
}

/** Text can have a stray zero. Binary data, and text in a wider encoding, are full of controls. */
function isBinary(text: string): boolean {
  if (!text.includes('\0')) return false
  const controls = text.match(/[^\P{Cc}\s]/gu)?.length ?? 0
  return controls > Math.max(1, text.length / 20)
}

function firstBadLine(bytes: Uint8Array): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start)
    if (end === -1 || textOf(bytes.subarray(start, end), 'utf-8') === undefined) return line
    start = end + 1
  }
}
