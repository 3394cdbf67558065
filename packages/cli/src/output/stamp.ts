import {createHash} from 'node:crypto'

const stampLine = /<!-- markdown-columns ([\da-f]{16}) -->/g

/** Ends a page with a checksum of it, by which a later run knows that it can be replaced. */
export function stamped(html: string): string {
  return `${html}<!-- markdown-columns ${checksumOf(html)} -->\n`
}

/** The checksum that a page was given when it was written. */
export function stampIn(text: string): string | undefined {
  // A copy, as a slice would keep its whole page in memory for the rest of the run.
  return structuredClone([...text.matchAll(stampLine)].at(-1)?.[1])
}

export function checkStamp(text: string): 'intact' | 'broken' | 'none' {
  const stamp = [...text.matchAll(stampLine)].at(-1)
  if (!stamp) return 'none'
  const isLast = text.slice(stamp.index + stamp[0].length).trim() === ''
  return isLast && stamp[1] === checksumOf(text.slice(0, stamp.index)) ? 'intact' : 'broken'
}

/** Git may change the line ends of a page that is checked in. */
function checksumOf(html: string): string {
  return createHash('sha256').update(html.replace(/\r+\n/g, '\n')).digest('hex').slice(0, 16)
}
