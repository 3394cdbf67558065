import type {CreateReader} from '../read/syntax.js'
import type {SyntaxWriter} from '../write/draft/writing.js'

/** All that a syntax's folder says of it. */
export interface Syntax<Target extends string = never> {
  read: CreateReader
  write?: SyntaxWriter<Target>
}
