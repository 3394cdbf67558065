import {isSelfClosing} from '../../../core/read/fences/ahead.js'
import {readCodeFence} from '../../../core/read/lines/code-fence.js'
import {readFenceLine} from '../../../core/read/lines/fence-line.js'
import type {Line} from '../../../core/read/lines/lines.js'
import {withMoreLines, withoutComment} from '../../../core/read/lines/trailing-comment.js'
import type {ParserFeatures} from '../../../core/read/markdown/features.js'
import {MarkdownContext} from '../../../core/read/markdown/markdown-context.js'

export interface Opener {
  /** The colons, backticks or tildes. */
  sequence: string
  /** In lower case. It is empty for a fence that is not ours. */
  name: string
  /** Where the argument starts. */
  from: number
}

/** What a line is to the fences round it. A closer leaves `depth` of them open. */
type Step = {opener: Opener} | {depth: number} | 'text' | undefined

const opener = /^([:：]{3,}|`{3,}|~{3,})\s*\{\s*(grid(?:-item(?:-card)?)?|card)\s*\}\s*/i
const closer = /^(?:[:：]{3,}|`{3,}|~{3,})$/

export const headerEnd = /^\^{3,}\s*$/
export const footerStart = /^\+{3,}\s*$/

export function readOpener(text: string): Opener | undefined {
  const match = opener.exec(text)
  if (!match) return
  const [head, sequence = '', name = ''] = match
  if (!(isColons(sequence) || readCodeFence(text))) return
  return {sequence: sequence.replaceAll('：', ':'), name: name.toLowerCase(), from: head.length}
}

export function isColons(sequence: string): boolean {
  return /^[:：]/.test(sequence)
}

/** Follows directives of colons and of backticks, which nest in each other. */
export class FenceTracker {
  /** From the outside in. */
  readonly open: Opener[] = []
  readonly #features: ParserFeatures
  #context: MarkdownContext

  constructor(features: ParserFeatures, margin: number) {
    this.#features = features
    this.#context = new MarkdownContext(features, margin, true)
  }

  /** Gives `text` for a line that lies in no code, comment or list. It changes `open` only to close. */
  read(line: Line): Step {
    const isCandidate = /^[`~]/.test(line.text) && !line.commentEnd && !this.#context.isInVerbatim
    const ticks = isCandidate ? this.#stepOf(line.text) : undefined
    // The context would take the body of a directive for code.
    const start = this.#context.visit(ticks ? {...line, text: ':::'} : line)
    if (!start) return
    const step = ticks ?? (isColons(start.text) && this.#stepOf(withMoreLines(start.text, line)))
    if (!step) return start.listIndent === undefined ? 'text' : undefined
    // A line that opens a comment must stay with the rest of it, and so is no marker of ours.
    if ('opener' in step)
      return start.isAfterBullet || line.commentEnd ? {opener: {...step.opener, name: ''}} : step
    if (line.commentEnd) return
    this.open.length = step.depth
    return step
  }

  /** After a marker, no list or paragraph from above it goes on. */
  restart(margin: number): void {
    this.#context = new MarkdownContext(this.#features, margin, true)
  }

  #stepOf(text: string): Exclude<Step, 'text'> {
    const bare = withoutComment(text).trimEnd()
    if (closer.test(bare)) {
      const depth = this.#closedBy(bare.replaceAll('：', ':'))
      return depth === -1 ? undefined : {depth}
    }
    const opener = readOpener(text)
    if (opener) return {opener}
    const fence = readFenceLine(bare)
    if (typeof fence === 'object' && fence.colons > 2 && !isSelfClosing(bare))
      return {opener: {sequence: ':'.repeat(fence.colons), name: '', from: 0}}
  }

  /** MyST ends the outermost fence that is no longer than the closer. A match in length is the likelier wish. */
  #closedBy(sequence: string): number {
    const {open} = this
    const candidates = [
      open.findLastIndex((fence) => fence.sequence === sequence),
      open.findIndex((fence) => sequence.startsWith(fence.sequence)),
      isColons(sequence) && isColons(open.at(-1)?.sequence ?? '') ? open.length - 1 : -1
    ]
    return candidates.find((index) => index !== -1) ?? -1
  }
}
