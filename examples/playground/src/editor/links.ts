import type {CompletionContext, CompletionResult} from '@codemirror/autocomplete'

export function suggestLinks(context: CompletionContext, note: string): CompletionResult | null {
  const typed = context.matchBefore(/\[\[[^[\]]*/)
  if (!typed) return null
  const headings = Array.from(note.matchAll(/^[ \t>]*#{1,6} +(.*\S)/gm), ([, text]) => `#${text}`)
  const links = Array.from(note.matchAll(/\[\[([^[\]|\n]+)[^[\]\n]*\]\]/g), ([, name = '']) => name)
  const closer = context.state.sliceDoc(context.pos, context.pos + 2) === ']]' ? '' : ']]'
  const options = Array.from(new Set([...headings, ...links]), (label) => ({
    label,
    apply: label + closer
  }))
  return {from: typed.from + 2, options}
}
