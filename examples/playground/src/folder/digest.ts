/** Tells contents apart. It is short enough to store beside a draft, and unlike SHA needs no promise. */
export function digestOf(content: string | Uint8Array): string {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
  let first = 0x811c9dc5
  let second = 0x9e3779b9
  for (const byte of bytes) {
    first = Math.imul(first ^ byte, 0x01000193)
    second = Math.imul(second ^ (second >>> 15) ^ byte, 0x85ebca6b)
  }
  return [bytes.length, first >>> 0, second >>> 0].join('-')
}
