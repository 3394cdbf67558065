import type {Heading, ListItem, Paragraph, Text} from 'mdast'

export const tagPattern = /(?<!\S)#mcl\/list-(?:grid|card|column)(?:-wide)?(?!\S)/i

/** Takes the first tag out of the item's own text, and gives it. An escaped one is text. */
export function takeTag(item: ListItem, source: string): string | undefined {
  for (const block of item.children) {
    if (block.type !== 'paragraph' && block.type !== 'heading') continue
    for (const text of block.children) {
      const match = text.type === 'text' && tagPattern.exec(text.value)
      if (!match || isEscaped(text, source)) continue
      cut(block, text, match.index, match[0].length)
      if (block.children.length === 0) item.children = item.children.filter((own) => own !== block)
      return match[0]
    }
  }
}

function isEscaped({position}: Text, source: string): boolean {
  const {start, end} = position ?? {}
  return start?.offset !== undefined && /\\#mcl/i.test(source.slice(start.offset, end?.offset))
}

/** The space on one side goes with it, and so does a line that it had to itself. */
function cut(block: Paragraph | Heading, text: Text, at: number, length: number): void {
  const [before, after] = [text.value.slice(0, at), text.value.slice(at + length)]
  const startsLine = before ? /[\r\n]$/.test(before) : block.children[0] === text
  const endsBlock = !after && block.children.at(-1) === text
  text.value = startsLine && !endsBlock ? before + after.trimStart() : before.trimEnd() + after
  if (!text.value) block.children = block.children.filter((own) => own !== text)
}
