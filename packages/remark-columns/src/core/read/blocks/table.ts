import {lineStartingWith} from '../../model/prefixes.js'
import {splitLines} from '../lines/lines.js'
import type {ParserFeatures} from '../markdown/features.js'
import type {Ahead, BlockKind} from './block.js'

const noKinds: readonly BlockKind[] = []

/** All kinds of block as one, so that a line is read once to learn whether any starts on it. */
export class BlockTable {
  readonly #kinds: BlockKind[]
  readonly #candidateLine: RegExp
  readonly #byFirstCharacter = new Map<string, BlockKind[]>()

  constructor(kinds: BlockKind[]) {
    this.#kinds = kinds
    this.#candidateLine = lineStartingWith(
      `[:：${kinds.map((kind) => kind.firstCharacters).join('')}`
    )
    for (const kind of kinds) {
      for (const character of new Set(kind.firstCharacters))
        this.#byFirstCharacter.set(character, [...this.#candidates(character), kind])
    }
  }

  /** The host, with what our own blocks add to its Markdown. */
  extend(features: ParserFeatures): ParserFeatures {
    return {
      ...features,
      opensIndentedBody: (text) =>
        this.#candidates(text).some((kind) => kind.opensIndentedBody?.(text)),
      readsCodeFence: (info) => this.#kinds.some((kind) => kind.readsCodeFence?.(info))
    }
  }

  /** The reader of the block that starts on this line, if one does. */
  readonly start: BlockKind['start'] = (line, nesting, features, ahead, ownsLinesBelow) => {
    for (const kind of this.#candidates(line.text)) {
      const reader = kind.start(line, nesting, features, ahead, ownsLinesBelow)
      if (reader) return reader
    }
  }

  /** Tests the lines that start as a block, a fence or a callout could, each without its prefix. */
  someLine(markdown: string, test: (text: string) => boolean): boolean {
    for (const match of markdown.matchAll(this.#candidateLine))
      if (test(match[2] as string)) return true
    return false
  }

  /** Whether a block could start with this text, in the right place. */
  couldStart(text: string, isInRegion: boolean, ahead?: Ahead): boolean {
    const line = this.#byFirstCharacter.has(text.charAt(0)) && splitLines(text)[0]
    const nesting = {regions: Number(isInRegion), others: 0}
    return Boolean(line && this.start(line, nesting, {}, ahead))
  }

  #candidates(text: string): readonly BlockKind[] {
    return this.#byFirstCharacter.get(text.charAt(0)) ?? noKinds
  }
}
