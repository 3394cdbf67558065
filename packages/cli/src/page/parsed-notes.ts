import {dirname} from 'node:path'
import {LRUCache} from 'lru-cache'
import type {Nodes, Root} from 'mdast'
import {type Outline, outlineOf} from 'remark-notes/host'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import type {Surroundings} from '../files/surroundings.js'
import {askerOf, recording, stillHolds, type Transcript} from '../questions.js'
import type {NoteContext} from './context.js'
import {noteTreeOf} from './note-tree.js'

// Most notes are parsed only for their outline, and their trees would crowd the heap for nothing.
const limits = {trees: 50, nodes: 100_000, outlines: 10_000}

export interface ParsedNote {
  /** Pages share it, so none may change it. A string says why there is none. */
  tree: Root | string
  outline: Outline | undefined
  /** Whether its file could be read as it is, and not only made out. */
  isExact: boolean
  /** What `onInclude` is to be told by a page that shows it. */
  includes: Array<[path: string, isAllowed: boolean]>
}

/** The notes that pages embed or link into. Those pages must have the same settings and `pathFor`. */
export class ParsedNotes {
  readonly #known = new LRUCache<string, {note: ParsedNote; transcript: Transcript}>({
    max: limits.trees,
    maxSize: limits.nodes,
    // A note that is too large to share the room is the one that most needs to be kept.
    sizeCalculation: ({note: {tree}}) =>
      typeof tree === 'string' ? 1 : Math.min(sizeOf(tree), limits.nodes)
  })

  readonly #outlines = new LRUCache<string, Pick<ParsedNote, 'outline'> & {transcript: Transcript}>(
    {
      max: limits.outlines
    }
  )

  outlineOf(path: string, context: NoteContext): Outline | undefined {
    const known = this.#outlines.get(path)
    const isCurrent = known && stillHolds(known.transcript, askerOf(context.links.files))
    return (isCurrent ? known : this.get(path, context)).outline
  }

  get(path: string, {links, settings}: NoteContext): ParsedNote {
    const ask = askerOf(links.files)
    const known = this.#known.get(path)
    // By asking again, this page too comes to depend on all that the note was made from.
    if (known && stillHolds(known.transcript, ask)) return known.note
    const [files, finishRecording] = recording<Surroundings>(ask)
    const note = parse(path, {links: {...links, files, folder: dirname(path)}, settings})
    const transcript = finishRecording()
    this.#known.set(path, {note, transcript})
    // A copy, as its words are slices, which would keep the note in memory.
    this.#outlines.set(path, {outline: structuredClone(note.outline), transcript})
    return note
  }
}

/** The note's warnings are for its own page. */
function parse(path: string, context: NoteContext): ParsedNote {
  const {text, isExact} = context.links.files.readLoosely(path)
  const includes: ParsedNote['includes'] = []
  try {
    const tree = noteTreeOf(new VFile({path, value: text}), {
      ...context,
      onInclude: (...include) => includes.push(include)
    })
    return {tree, outline: outlineOf(tree), isExact, includes}
  } catch (error) {
    return {tree: causeOf(error), outline: undefined, isExact, includes}
  }
}

function causeOf(error: unknown): string {
  if (error instanceof VFileMessage) return `render it to see the mistake on its line ${error.line}`
  if (error instanceof RangeError) return 'it is nested too deeply'
  const {code} = error as NodeJS.ErrnoException
  if (!code) throw error
  return code
}

export function sizeOf(node: Nodes): number {
  if ('children' in node)
    return node.children.reduce((sum: number, child) => sum + sizeOf(child), 1)
  // Long code weighs as much as the many nodes that it becomes.
  return 1 + ('value' in node ? Math.floor(node.value.length / 20) : 0)
}
