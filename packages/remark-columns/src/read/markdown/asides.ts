import type {Host} from '../blocks/block.js'
import type {LineText} from '../lines/lines.js'
import {Expressions} from './expressions.js'

/** Follows comments and MDX expressions, which run on over lines that look like anything. */
export class Asides {
  /** What ends the comment that is open. */
  #commentEnd: string | undefined
  readonly #expressions: Expressions | undefined

  constructor({isMdx}: Pick<Host, 'isMdx'>) {
    this.#expressions = isMdx ? new Expressions() : undefined
  }

  get isInExpression(): boolean {
    return this.#expressions?.isOpen === true
  }

  get isOpen(): boolean {
    return this.#commentEnd !== undefined || this.isInExpression
  }

  /** Nothing opens in code, but a comment may end there. */
  read({text, commentEnd}: LineText, isCode: boolean): void {
    const opens = isCode || this.isInExpression ? undefined : commentEnd
    if (!this.#commentEnd) this.#commentEnd = opens
    else if (text.includes(this.#commentEnd)) this.#commentEnd = opens === '%%' ? undefined : opens
    if (!isCode) this.#expressions?.read(text)
  }
}
