/**
 * In a list, quote or table, the preset closes the gap that a comment leaves. This gives, for each
 * line that moved up, the number of the line that it was written on.
 */
export function writtenLines(written: string, shown: string): Map<number, number> {
  const moved = new Map<number, number>()
  if (written === shown) return moved
  const lines = written.split('\n')
  let next = 0
  shown.split('\n').forEach((line, index) => {
    if (!line.trim()) return
    let at = Math.max(next, index)
    while (lines[at]?.trim() && !isLeftOf(line, lines[at] ?? '')) at++
    if (!lines[at]?.trim()) return
    if (at !== index) moved.set(index + 1, at + 1)
    next = at + 1
  })
  return moved
}

/** A line that loses a comment is padded to its old length. */
function isLeftOf(shown: string, written: string): boolean {
  if (shown.length !== written.length) return false
  let from = 0
  for (const character of shown.match(/\S/g) ?? []) {
    from = written.indexOf(character, from) + 1
    if (from === 0) return false
  }
  return true
}
