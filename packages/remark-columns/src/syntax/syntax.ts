import type {Nodes, Root} from 'mdast'
import type {Node} from 'unist'
import type {BlockKind} from '../parse/block.js'
import type {Warn} from '../problems.js'
import type {MarkerFamily} from '../region/region-kind.js'
import type {HeaderTypes} from '../settings/headers.js'
import type {RegionSettings} from '../settings/table.js'

/** One way of writing columns. It has whichever of these parts it needs. */
export interface Syntax {
  /** Lines that open, break and end regions. */
  markers?: MarkerFamily
  /** Blocks that find their own end, such as code fences. */
  blocks?: BlockKind[]
  /** The marker that a line of prose was probably meant to be. It sees only lines that pass the sieve in `transform/near-misses.ts`. */
  nearMiss?(text: string): string | undefined
  /** Whether a line of a paragraph would mean something, though no block starts with it. */
  marksContent?(text: string, isInRegion: boolean): boolean
  /** Whether it reads the callout that starts with this text, such as `[!tip] Title`. */
  ownsCallout?(text: string): boolean
  /** By type: what replaces a node that the host parsed. What it gives has its turn next. */
  rewrite?: {[Type in Nodes['type']]?: Rewrite<Extract<Nodes, {type: Type}>>}
  /** Changes the whole tree, after the nodes have been rewritten. */
  rewriteRoot?(tree: Root, context: RewriteContext): void
}

export type Rewrite<Subject = Nodes> = (
  node: Subject,
  context: RewriteContext
) => Node[] | undefined

export interface RewriteContext {
  warn: Warn
  /** The text that the tree was parsed from. Empty if a program made the tree. */
  source: string
  /** What the host has put on the file. */
  fileData: Record<string, unknown>
}

/** What the site asked for. */
export interface SyntaxOptions {
  defaults: RegionSettings
  headers: HeaderTypes
}
