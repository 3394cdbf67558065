import {constants} from 'micromark-util-symbol'
import type {ParseContext} from 'micromark-util-types'
import type {BlockKind, BlockReader, Host, Line, Nesting} from './block.js'
import {lineBelow} from './lookahead.js'
import {hostOf, surroundingsOf} from './surroundings.js'

const noPoint = {line: 1, column: 1, offset: 0, _index: 0, _bufferIndex: 0}

/** All kinds of block as one, so that a line is read once to learn whether any starts on it. */
export class Kinds {
  readonly byFirstCode = new Map<number, BlockKind[]>()
  readonly #ours: Pick<Host, 'opensIndentedBody' | 'readsCodeFence'>
  readonly #hosts = new WeakMap<ParseContext, Host>()

  constructor(kinds: BlockKind[]) {
    for (const kind of kinds) {
      for (const character of new Set(kind.firstCharacters)) {
        const code = character.charCodeAt(0)
        this.byFirstCode.set(code, [...(this.byFirstCode.get(code) ?? []), kind])
      }
    }
    this.#ours = {
      opensIndentedBody: (text) =>
        this.#candidates(text).some((kind) => kind.opensIndentedBody?.(text)),
      readsCodeFence: (info) => kinds.some((kind) => kind.readsCodeFence?.(info))
    }
  }

  /** The reader of the block that starts on this line, if one does. */
  start(line: Line, parser: ParseContext): BlockReader | undefined {
    const host = this.#hostOf(parser)
    if (host.hasIndentedCode && line.indent >= constants.tabSize) return
    const {nesting} = surroundingsOf(parser)
    return this.#start(line, nesting, host, () => lineBelow(parser, line.start.line))
  }

  /** Whether a block could start with this text, in the right place. */
  couldStart(text: string, isInRegion: boolean): boolean {
    const line: Line = {text, indent: 0, pad: '', start: noPoint, end: noPoint}
    const host = {hasIndentedCode: true, hasMath: false, isMdx: false}
    const nesting = {regions: Number(isInRegion), others: 0}
    return this.#start(line, nesting, host, () => '> Any range') !== undefined
  }

  #start(
    line: Line,
    nesting: Nesting,
    host: Host,
    below: () => string | undefined
  ): BlockReader | undefined {
    for (const kind of this.#candidates(line.text)) {
      const reader = kind.start(line, nesting, host, below)
      if (reader) return reader
    }
  }

  #hostOf(parser: ParseContext): Host {
    let host = this.#hosts.get(parser)
    if (!host) {
      host = Object.assign(hostOf(parser), this.#ours)
      this.#hosts.set(parser, host)
    }
    return host
  }

  #candidates(text: string): BlockKind[] {
    return this.byFirstCode.get(text.charCodeAt(0)) ?? []
  }
}
