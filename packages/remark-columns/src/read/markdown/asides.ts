import {hasOddPercents} from '../../model/tree/comments.js'
import type {Host} from '../blocks/block.js'
import type {LineText} from '../lines/lines.js'
import {Expressions} from './expressions.js'

/** Follows comments and MDX expressions, which run on over lines that look like anything. */
export class Asides {
  /** What ends the comment that is open. */
  #commentEnd: string | undefined
  /** The paragraph has a `%%` in mid-line. That hides no marker, but the next `%%` is its end. */
  #isAfterSign = false
  readonly #expressions: Expressions | undefined

  constructor({isMdx, accepts}: Host) {
    this.#expressions = isMdx ? new Expressions(accepts) : undefined
  }

  get isInExpression(): boolean {
    return this.#expressions?.isOpen === true
  }

  get isOpen(): boolean {
    return this.#commentEnd !== undefined || this.isInExpression
  }

  /** Nothing opens in code, but a comment may end there. */
  read({text, commentEnd}: LineText, isCode: boolean): void {
    const closesInline = this.#isAfterSign && commentEnd === '%%'
    const opens = isCode || this.isInExpression || closesInline ? undefined : commentEnd
    this.#isAfterSign =
      text !== '' &&
      !isCode &&
      !this.#commentEnd &&
      !opens &&
      this.#isAfterSign !== hasOddPercents(text)
    if (!this.#commentEnd) this.#commentEnd = opens
    else if (text.includes(this.#commentEnd)) this.#commentEnd = opens === '%%' ? undefined : opens
    if (!isCode) this.#expressions?.read(text)
  }
}
