import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Matter} from './matter.js'

/** What the steps that finish a parsed note share. */
export interface NoteContext {
  file: VFile
  matter: Matter
  /** Blanks lines in the file's text, from which a later plugin could take them, as a copy button does. */
  conceal(place: Position | undefined): void
}
