import type {Host} from '../blocks/block.js'
import {closesCodeFence, readCodeFence} from '../lines/code-fence.js'
import type {LineText} from '../lines/lines.js'
import {tabSize} from '../lines/lines.js'
import {Asides} from './asides.js'
import {thematicBreak} from './containers.js'

/** A place where a marker would count. */
export interface LineStart {
  /** The line without its bullets. */
  text: string
  /** The indentation of the content of the list item that holds it. */
  listIndent: number | undefined
  isAfterBullet: boolean
  /** It is directly under text, where a formatter takes a marker for more of that text. */
  isUnderText: boolean
}

const bullet = /^(?:[-*+]|\d{1,9}[.)]|\[\^[^\]\s]+\]:)(?:[ \t]+|$)/
const rawElement = /^<(pre|script|style|textarea)(?:[\s>]|$)/i
const startsBlock = /^(?:[>#<]|```|~~~|\$\$)/

/**
 * Follows just enough Markdown to tell whether a line is code, math, a comment or an
 * expression, and which list
 * item it is in. Quotes need no following: no line that starts with `>` is a marker.
 */
export class MarkdownContext {
  /** The indentation that all lines so far share. */
  margin: number
  readonly #host: Host
  readonly #asides: Asides
  readonly #listIndents: number[] = []
  #endsVerbatim: ((line: LineText) => boolean) | undefined
  #isUnderText: boolean
  #isInTextMath = false
  /** Lines indented this far are the body of another block, which finds its own markers. */
  #bodyIndent = Number.POSITIVE_INFINITY

  constructor(host: Host, margin: number, isUnderText = false) {
    this.#host = host
    this.#asides = new Asides(host)
    this.margin = margin
    this.#isUnderText = isUnderText
  }

  get isInVerbatim(): boolean {
    return this.#endsVerbatim !== undefined || this.#asides.isOpen
  }

  /** Moves to a line. Gives nothing if no marker can stand on it. */
  visit(line: LineText): LineStart | undefined {
    const asides = this.#asides
    const {isOpen, isInExpression} = asides
    const start = isInExpression ? undefined : this.#follow(line)
    const isCode =
      !isInExpression && line.text !== '' && (!start || this.#endsVerbatim !== undefined)
    asides.read(line, isCode)
    return isOpen ? undefined : start
  }

  #follow(line: LineText): LineStart | undefined {
    const wasUnderText = this.#isUnderText
    this.#isUnderText = false
    this.#isInTextMath &&= wasUnderText
    if (!line.text) return
    this.margin = Math.min(this.margin, line.indent)

    if (line.indent >= this.#bodyIndent) return
    this.#bodyIndent = Number.POSITIVE_INFINITY
    if (this.#endsVerbatim && line.indent >= this.#base()) {
      if (this.#endsVerbatim(line)) this.#endsVerbatim = undefined
      return
    }
    this.#endsVerbatim = undefined

    const listIndent = this.#listIndents.findLast((indent) => indent <= line.indent)
    const isIndented = this.#isCodeIndent(line.indent - (listIndent ?? this.margin))
    const isLazy = wasUnderText && !bullet.test(line.text) && !startsBlock.test(line.text)
    while (!isLazy && this.#base() > line.indent) this.#listIndents.pop()
    if (isIndented && !wasUnderText) return

    const text = isIndented ? line.text : this.#enterListItems(line)
    const isAfterBullet = text.length < line.text.length
    if (!isIndented && this.#host.opensIndentedBody?.(text)) {
      this.#bodyIndent = Math.max(line.indent, this.#base()) + 2
    }
    this.#endsVerbatim = isIndented ? undefined : this.#startVerbatim(text)
    this.#isUnderText = !this.#endsVerbatim && text !== '' && !/^#{1,6}(?:\s|$)/.test(text)
    return {
      text,
      listIndent: isAfterBullet ? this.#base() : listIndent,
      isAfterBullet,
      isUnderText: wasUnderText && !isAfterBullet
    }
  }

  #base(): number {
    return this.#listIndents.at(-1) ?? this.margin
  }

  #isCodeIndent(columns: number): boolean {
    return this.#host.hasIndentedCode && columns >= tabSize
  }

  #enterListItems({text, indent}: LineText): string {
    if (!bullet.test(text) || thematicBreak.test(text)) return text
    for (let match = bullet.exec(text); match; match = bullet.exec(text)) {
      const [prefix] = match
      const markerSize = prefix.trimEnd().length
      text = text.slice(prefix.length)
      if (prefix.startsWith('[')) indent += tabSize
      else if (prefix.includes('\t')) indent = nextTabStop(indent + markerSize)
      else if (text && prefix.length - markerSize <= tabSize) indent += prefix.length
      else indent += markerSize + 1
      this.#listIndents.push(indent)
    }
    return text
  }

  /** If the text opens a block whose content is not Markdown: what finds that block's end. */
  #startVerbatim(text: string): ((line: LineText) => boolean) | undefined {
    if (!/^[`~<]|\$\$/.test(text)) return
    const fence = readCodeFence(text)
    if (fence) {
      return (line) =>
        closesCodeFence(line.text, fence) && !this.#isCodeIndent(line.indent - this.#base())
    }
    if (this.#host.hasMath && text.includes('$$')) {
      if (!this.#isInTextMath && /^\$\$+[^$]*$/.test(text)) {
        return (line) => line.text.includes('$$')
      }
      // Obsidian lets math open in mid-line. The `$$` that closes it opens nothing.
      if (text.split('$$').length % 2 === 0) this.#isInTextMath = !this.#isInTextMath
    }
    const end = this.#verbatimEnd(text)
    if (end && !text.toLowerCase().includes(end))
      return (line) => line.text.toLowerCase().includes(end)
  }

  #verbatimEnd(text: string): string | undefined {
    if (this.#host.isMdx) return
    if (text.startsWith('<!--')) return '-->'
    const name = rawElement.exec(text)?.[1]
    return name && `</${name.toLowerCase()}>`
  }
}

function nextTabStop(column: number): number {
  return column + tabSize - (column % tabSize)
}
