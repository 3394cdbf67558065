import type {Data, Nodes, Parent, Root} from 'mdast'
import {visitParents} from 'unist-util-visit-parents'
import {writers} from '../../syntax/writers.js'
import {fenceFor} from '../draft/draft.js'
import {anatomyOf} from './anatomy.js'
import {parseUnchanged} from './content.js'
import {refuseLostLines} from './kept-lines.js'
import {type Line, Lines} from './lines.js'
import {type EditOptions, type FoundRegion, type Note, regionsOf} from './note.js'
import {draftOf, splice} from './splice.js'

/** remark-directive ends a fence at the first line that has as many colons. Gives nothing if it has enough. */
export function longerFence([opener, ...inside]: Line[]): string | undefined {
  const needed = fenceFor(
    inside
      .slice(0, -1)
      .map(({text}) => text)
      .join('\n'),
    ':'
  )
  return opener?.text.includes(needed) ? undefined : needed
}

/** Makes the directives round a line longer than the fences in them, as remark-directive needs. */
export function lengthenFences(markdown: string, tree: Root, line: number): string {
  const lines = new Lines(markdown)
  const ranges: Array<[first: number, last: number]> = []
  visitParents(tree, ({data, position}: Nodes) => {
    const [first, last] = position ? lines.rangeOf(position) : [line, line]
    if ((data as Data | undefined)?.typed?.fence?.isDirective && first < line && line < last)
      ranges.unshift([first, last])
  })
  for (const [first, last] of ranges) {
    const block = lines.get(first, last)
    const [opener, closer] = [block[0]?.text ?? '', block.at(-1)?.text ?? '']
    const fence = longerFence(block)
    if (!fence || !opener.includes(':::') || !/^[ \t>]*:{3,}\s*$/.test(closer)) continue
    lines.setText(first, opener.replace(/:{3,}/, fence))
    lines.setText(last, closer.replace(/:{3,}/, fence))
  }
  return String(lines)
}

/** If a region is one of several rows in a fence: the note with a fence for each, and its line there. */
export function withRowsApart(
  markdown: string,
  note: Note,
  {region, ancestors}: FoundRegion,
  settings: EditOptions
): {value: string; line: number} | undefined {
  const typed = region.data?.typed
  const siblings: Nodes[] = (ancestors.at(-1) as Parent).children
  const rows = siblings
    .filter((node) => node.type === 'columns')
    .filter(({data}) => typed && data?.typed === typed)
  if (rows.length < 2) return

  const lines = new Lines(markdown)
  const {tree} = note
  for (const row of rows) {
    const anatomy = anatomyOf(row, lines)
    const draft = draftOf({region: row, ancestors}, anatomy, lines, note)
    splice(writers.get(row.syntax)?.asTyped?.(draft) ?? [], anatomy, lines)
  }
  const value = String(lines)
  refuseLostLines(markdown, value)
  const index = regionsOf(tree).findIndex((found) => found.region === region)
  const moved = regionsOf(parseUnchanged(tree, value, settings).tree)[index]
  return {value, line: moved?.region.position?.start.line ?? 0}
}
