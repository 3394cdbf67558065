import {closesCodeFence, readCodeFence} from '../lines/code-fence.js'
import type {LineText} from '../lines/lines.js'
import {isCodeIndent, thematicBreak} from './containers.js'
import type {ParserFeatures} from './features.js'

/** A block of the host's that the next line may be more of. */
export interface Leaf {
  /** `markup` is HTML or a table, which runs to a blank line unless a marker ends it. */
  kind: 'text' | 'markup' | 'verbatim'
  /** Of verbatim lines: whether this one is the last. */
  endsAt?(line: LineText): boolean
  /** Of verbatim lines: the indentation that is no part of their content. */
  margin?: number
}

export const paragraph: Leaf = {kind: 'text'}
export const table: Leaf = {kind: 'markup'}
export const html: Leaf = {kind: 'markup'}

const blockTags =
  'address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead title tr track ul'
const blockTag = new RegExp(`^</?(?:${blockTags.replaceAll(' ', '|')})(?:[ \\t>]|/>|$)`, 'i')
const loneTag = /^<\/?[a-z][a-z\d-]*(?:[ \t/](?:"[^"]*"|'[^']*'|[^<>"'])*)?>[ \t]*$/i
// In the rarer kinds, such as CDATA, the host is found to have swallowed the placeholder.
const verbatimHtml: Array<[start: RegExp, end: RegExp]> = [
  [/^<(?:pre|script|style|textarea)(?:[ \t>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^<!--/, /-->/]
]
const delimiterRow = /^(?=.*\|)(?=.*-)[-|: \t]+$/

/**
 * The block other than a paragraph that starts on a line, by the rules of CommonMark. It is `whole`
 * if it ends there too. `isUnderText` says that the line could be more of a paragraph.
 */
export function startLeaf(
  line: LineText,
  features: ParserFeatures,
  isUnderText = false
): Leaf | 'whole' | undefined {
  if (isCodeIndent(line.indent, features)) return isUnderText ? undefined : 'whole'
  if (/^[-#*_=`~$<|:]/.test(line.text)) return startMarkedLeaf(line, features, isUnderText)
}

function startMarkedLeaf(
  {text, indent: margin}: LineText,
  features: ParserFeatures,
  isUnderText: boolean
): Leaf | 'whole' | undefined {
  if (/^#{1,6}(?:[ \t]|$)/.test(text) || thematicBreak.test(text)) return 'whole'
  if (isUnderText && /^(?:=+|-+)[ \t]*$/.test(text)) return 'whole'
  if (isUnderText && delimiterRow.test(text)) return table

  if (features.hasLooseMath && /^\$\$+(?!\$|.*\$\$)/.test(text))
    return {kind: 'verbatim', endsAt: (next) => next.text.includes('$$')}
  const fence = readCodeFence(text) ?? (features.hasMath ? readMathFence(text) : undefined)
  if (fence) {
    const endsAt = (next: LineText): boolean =>
      closesCodeFence(next.text, fence) && !isCodeIndent(next.indent, features)
    return {kind: 'verbatim', endsAt, margin}
  }

  if (!text.startsWith('<')) return
  if (features.isMdx) return /^<.*>\s*$/.test(text) ? 'whole' : undefined
  const end = verbatimHtml.find(([start]) => start.test(text))?.[1]
  if (end)
    return end.test(text) ? 'whole' : {kind: 'verbatim', endsAt: (next) => end.test(next.text)}
  if (blockTag.test(text) || (!isUnderText && loneTag.test(text))) return html
}

export function readMathFence(text: string): ReturnType<typeof readCodeFence> {
  const match = /^(\${2,})([^$]*)$/.exec(text)
  return match ? {sequence: match[1] as string, info: match[2] as string} : undefined
}

/** Whether a line opens or closes math that runs over lines. Obsidian lets it do so in mid-line. */
export function hasOddMathDelimiters(text: string): boolean {
  return text.includes('$$') && text.split('$$').length % 2 === 0
}
