import {blank, fenceStarts, linesOf} from '../lines.js'
import type {MatterBlock} from '../matter.js'
import {type Metadata, namesIn} from '../metadata.js'

const format = /xaringan|moon_reader/

/** Blanks xaringan's speaker notes. In any other format, `???` opens a MkDocs admonition. */
export function withoutXaringanNotes(
  markdown: string,
  metadata: Metadata,
  blocks: MatterBlock[]
): string {
  if (!/^\?\?\?[ \t]*$/m.test(markdown) || !isXaringan(metadata, blocks)) return markdown
  const lines = linesOf(markdown)
  const fences = fenceStarts(lines)
  let isInNotes = false
  return lines
    .map((line, index) => {
      if (fences[index] === undefined)
        isInNotes = isInNotes ? !/^---?[\r\n]*$/.test(line) : /^\?\?\?\s*$/.test(line)
      return isInNotes ? blank(line.replaceAll('>', ' ')) : line
    })
    .join('')
}

function isXaringan(metadata: Metadata, blocks: MatterBlock[]): boolean {
  const outputs = metadata.find('html', ['output']).flatMap(({value}) => namesIn(value))
  const unread = blocks.filter(({mistake}) => mistake).map(({text}) => text)
  return [...outputs, ...unread].some((text) => format.test(text))
}
