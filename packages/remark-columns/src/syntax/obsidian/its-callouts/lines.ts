// Obsidian keeps in a callout the lines that lack its quote marks, and reads a table whose header
// has too few cells. The theme's manual and templates rely on both.

import {afterPrefix, quotesOf} from '../../../core/model/prefixes.js'
import {maxDepth} from '../../../core/model/problems.js'
import {calloutType} from '../../../core/model/tree/callout.js'
import {closesCodeFence, readCodeFence} from '../../../core/read/lines/code-fence.js'
import type {Line} from '../../../core/read/lines/lines.js'
import {quotedLike, splitMarks} from '../../../core/read/markdown/lazy-lines.js'
import {readMathFence} from '../../../core/read/markdown/leaves.js'
import {linesNearComments} from './comments.js'
import {rowTypes} from './types.js'

/** A block of Markdown, or a marker of some syntax. */
const startsBlock = /^(?:#{1,6}(?:\s|$)|[-=_*`~:：!?]{3}|[{%<\\@]|\$\$|\[![^[])/
/** Regions and admonitions each have that limit. */
const deepestQuote = 2 * maxDepth
const inListItem = /> {3,}$/
const indentedCode = /> {5}|>\s?\t/

/** Mends the lines that lie in one of the theme's callouts. */
export function mendLines(
  lines: Line[],
  first: number,
  end: number,
  isOurs: (type: string | undefined) => boolean
): void {
  if (!lines.slice(first, end).some(({text}) => isOurs(calloutType(afterPrefix(text))))) return
  /** For each open quote: its type, and whether it or one round it is ours. */
  const quotes: Array<{type: string | undefined; isInOurs: boolean}> = []
  const untouched = linesNearComments(lines, first, end)
  const at = (index: number): Line => lines[index] as Line

  for (let index = first; index < end; index++) {
    if (quotes.at(-1)?.isInOurs && isLazy(index)) requote(index, index - 1)
    const {depth, text, marks} = splitMarks(at(index))
    // Each lazy line would be given all these marks.
    if (depth > deepestQuote) return
    const type = calloutType(text)
    const parent = quotes[depth - 2]?.type
    if (type && depth <= quotes.length && rowTypes.has(parent ?? '') && isOurs(parent)) {
      if (depth === quotes.length && !hasBullet(at(index)) && !untouched.has(index))
        lines[index] = {...at(index), ends: 'quote'}
      quotes.length = depth - 1
    }
    quotes.length = Math.min(quotes.length, depth)
    while (quotes.length < depth) {
      const opened = quotes.length === depth - 1 ? type : undefined
      quotes.push({type: opened, isInOurs: isOurs(opened) || quotes.at(-1)?.isInOurs === true})
    }

    const fence = readCodeFence(text) ?? readMathFence(text)
    if (fence) {
      while (index + 1 < end && splitMarks(at(index + 1)).depth >= depth)
        if (closesCodeFence(splitMarks(at(++index)).text, fence)) break
    } else if (quotes.at(-1)?.isInOurs && !indentedCode.test(marks) && isHeader(index)) {
      // On Quartz 5.1 no table starts under text. In a list, an empty line would space the items.
      if (splitMarks(at(index - 1)).depth === depth && !inListItem.test(marks))
        lines[index] = {...at(index), ends: 'block'}
      index = mendTable(index)
      // Gatsby's parser takes a heading under a table in a quote for another row.
      const below = index + 1 < end && splitMarks(at(index + 1))
      if (below && below.depth === depth && /^#{1,6}\s/.test(below.text))
        lines[index + 1] = {...at(index + 1), ends: 'block'}
    }
  }

  /** It lacks marks, and starts a table or stands between two lines that have them. */
  function isLazy(index: number): boolean {
    const {depth, text} = splitMarks(at(index))
    if (depth >= quotes.length || !text || !isProse(index)) return false
    if (isHeader(index)) return true
    const below = index + 1 < end && splitMarks(at(index + 1))
    const isUnderText = splitMarks(at(index - 1)).text !== ''
    return isUnderText && below && below.depth >= quotes.length && !calloutType(below.text)
  }

  function isProse(index: number): boolean {
    if (untouched.has(index)) return false
    return !hasBullet(at(index)) && !startsBlock.test(splitMarks(at(index)).text)
  }

  function isRow(index: number): boolean {
    return index < end && at(index).text.includes('|') && isProse(index)
  }

  function isHeader(index: number): boolean {
    if (index + 1 >= end || !isRow(index) || hasBullet(at(index + 1))) return false
    const {text} = splitMarks(at(index + 1))
    const cells = cellsOf(text)
    return text.includes('|') && cells.length > 0 && cells.every((cell) => /^:?-+:?$/.test(cell))
  }

  /** Gives the index of its last row. */
  function mendTable(header: number): number {
    const {depth} = splitMarks(at(header))
    const isInTable = (index: number): boolean => splitMarks(at(index)).depth <= depth
    if (!isInTable(header + 1)) return header
    let last = header + 1
    while (isRow(last + 1) && isInTable(last + 1)) last++

    const rows = lines.slice(header, last + 1).map(splitMarks)
    const [head = [], rule = [], ...body] = rows.map(({text}) => cellsOf(text))
    if (head.length === rule.length && rows.every((row) => row.depth === depth)) return last
    rows.forEach((row, offset) => {
      if (row.depth < depth) requote(header + offset, header)
    })
    // A table drops the cells for which its header has no room.
    const width = body.reduce(
      (most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1),
      Math.max(head.length, rule.length)
    )
    lines[header] = widened(at(header), width - head.length, ' |')
    lines[header + 1] = widened(at(header + 1), width - rule.length, '-|')
    return last
  }

  function requote(index: number, model: number): void {
    lines[index] = quotedLike(at(model), splitMarks(at(model)).marks, at(index))
  }
}

function hasBullet(line: Line): boolean {
  return quotesOf(line.text).length < splitMarks(line).marks.length
}

function cellsOf(row: string): string[] {
  const cells = row.split(/(?<!\\)\|/).map((cell) => cell.trim())
  return cells.slice(cells[0] ? 0 : 1, cells.at(-1) ? undefined : -1)
}

function widened(line: Line, count: number, cell: string): Line {
  if (count === 0) return line
  const text = line.text.trimEnd()
  return {...line, text: (/(?<!\\)\|$/.test(text) ? text : `${text} |`) + cell.repeat(count)}
}
