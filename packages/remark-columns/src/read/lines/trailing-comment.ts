const comments = [
  ['<!--', '-->'],
  ['%%', '%%'],
  ['{/*', '*/}']
] as const

/** The comment at the end of a line that has other text too. */
export function trailingComment(line: string): string | undefined {
  const text = line.trimEnd()
  for (const [opening, closing] of comments) {
    if (!text.endsWith(closing)) continue
    const at = text.lastIndexOf(opening, text.length - closing.length - opening.length)
    if (at > 0) return line.slice(at)
  }
}

/** A line as its marker is read: with the attributes that run on below it, and no comment. */
export function markerText(text: string, moreAttributes: string[] | undefined): string {
  if (moreAttributes) return [text, ...moreAttributes].join(' ')
  return text.slice(0, text.length - (trailingComment(text)?.length ?? 0))
}
