import type {Nodes} from 'mdast'
import type {Node} from 'unist'

/** Offsets in a note's text. */
export interface Span {
  start: number
  end: number
}

export function spanOf({position}: Node): Span {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}

export function covers({start, end}: Span, offset: number): boolean {
  return start <= offset && offset < end
}

export function without(text: string, spans: Span[]): string {
  const kept = spans.map(({start}, index) => text.slice(spans[index - 1]?.end ?? 0, start))
  return kept.join('') + text.slice(spans.at(-1)?.end ?? 0)
}

/** Edits each string of a node that may reach the page. */
export function editStrings(node: Nodes, edit: (value: string) => string): undefined {
  const {hProperties = {}, hChildren = []} = node.data ?? {}
  for (const fields of [node, hProperties, ...hChildren] as Array<Record<string, unknown>>)
    for (const [name, value] of Object.entries(fields))
      if (typeof value === 'string') fields[name] = edit(value)
}
