/** As `JSON.parse`, but the error is one line long and always says where the mistake is. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const cause = (error as Error).message.replace(
      /(?: in JSON)? at position.*|, (?:\.{3})?".*/s,
      ''
    )
    throw new SyntaxError(
      `line ${firstBadLine(text)} is not valid JSON (${cause.replace(/\s/g, ' ')})`
    )
  }
}

/** Node gives no place for some mistakes, so this looks for the shortest start that has one. */
function firstBadLine(text: string): number {
  const lines = text.trimEnd().split(/(?<=\n)/)
  let [low, high] = [1, lines.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (canStartJson(lines.slice(0, middle).join(''))) low = middle + 1
    else high = middle
  }
  return low
}

function canStartJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch (error) {
    const {message} = error as Error
    const position = Number(/at position (\d+)/.exec(message)?.[1])
    return message.startsWith('Unexpected end') || position >= text.length
  }
}
