// The one set of patterns for what stands before the text of a line. The strings are for longer patterns.

export const quoteMark = String.raw`[ \t>]`
export const bullet = String.raw`(?:[-*+]|\d{1,9}[.)])(?![^ \t\r\n])`
export const footnoteLabel = String.raw`\[\^[^\]\s]+\]:`

const quotes = new RegExp(`^${quoteMark}*`)
const anyPrefix = `(?:${quoteMark}|${bullet}|${footnoteLabel})*`
const containers = new RegExp(`^${anyPrefix}`)
const item = new RegExp(`^${bullet}[ \\t]*`)

/** The quote marks and indentation that a line starts with. */
export function quotesOf(line: string): string {
  return quotes.exec(line)?.[0] ?? ''
}

export function afterQuotes(line: string): string {
  return line.replace(quotes, '')
}

/** The same, with any bullets and footnote labels among them. */
export function prefixOf(line: string): string {
  return containers.exec(line)?.[0] ?? ''
}

export function afterPrefix(line: string): string {
  return line.replace(containers, '')
}

/** Matches each line whose text starts with one of these. Its groups are the prefix and the text. */
export function lineStartingWith(characters: string): RegExp {
  // What a lookahead has matched is never given back, so no bullet is taken for text.
  return new RegExp(`^(?=(${anyPrefix}))\\1(${oneOf(characters)}.*)`, 'gm')
}

/** The pattern for any of these characters. */
export function oneOf(characters: string): string {
  return `[${characters.replace(/[-\\\]^]/g, '\\$&')}]`
}

/** The bullet or number that a text starts with, and the space after it. */
export function itemMarkOf(text: string): string | undefined {
  return item.exec(text)?.[0]
}

/** Whether a line has nothing but quote marks. */
export function isBlank(line: string): boolean {
  return !/[^\s>]/.test(line)
}

export function quoteCount(prefix: string): number {
  let count = 0
  for (const character of prefix) if (character === '>') count++
  return count
}

/**
 * Splits a line into its `prefix` of quote marks, bullets, footnote labels and indentation, and the
 * `text` after that. `quotes` is the part of the prefix before any bullet or label.
 */
export function splitPrefix(line: string): Record<'quotes' | 'prefix' | 'text', string> {
  const prefix = prefixOf(line)
  return {quotes: quotesOf(prefix), prefix, text: line.slice(prefix.length)}
}
