import type {Position} from 'unist'
import {
  type Block,
  type BlockKind,
  type BlockReader,
  type Host,
  type Line,
  type Nesting,
  placeOf
} from '../parse/block.js'
import {closesOuterElement, noteOpenedTags} from '../parse/jsx-tags.js'
import type {Spot} from '../parse/markdown-context.js'
import {checkColumnCount, checkDepth, maxDepth} from '../problems.js'
import {Frame} from './frame.js'
import type {Break, End, Marker, Opener, ReadMarker} from './marker.js'
import {SettingsFence} from './settings-fence.js'

interface Surroundings {
  readMarker: ReadMarker
  /** The kind of block that takes some `:::` fences for itself. */
  fenceReader: BlockKind | undefined
  nesting: Nesting
  host: Host
}

/**
 * Finds the structure of a region, and of all regions in it, in one pass over its lines.
 *
 * A block that opens in a list item either belongs to that item, or was indented by a formatter.
 * It is followed either way, so that its markers are not taken for an outer block's. If it stays
 * within the item, its lines are then handed back as content, to be found again inside the list.
 */
export class RegionScanner implements BlockReader {
  readonly #surroundings: Surroundings
  readonly #frames: Frame[] = []
  readonly #items: Block[] = []
  readonly #openedTags = new Set<string>()
  #index = 0
  #settingsFence: SettingsFence | undefined
  #expectsSettings = false
  /** How many of the next lines are more of the last opener. */
  #attributeLines = 0

  constructor(opener: Opener, line: Line, surroundings: Surroundings) {
    this.#surroundings = surroundings
    this.#open(opener, line)
  }

  get continues(): boolean {
    return this.#frames.length > 0
  }

  read(line: Line): void {
    this.#index++
    if (this.#attributeLines-- > 0) return
    if (this.#settingsFence) {
      this.#readSettings(this.#settingsFence, line)
      return
    }
    if (line.text) this.#settleFrames(0, line.indent)
    if (this.#expectsSettings) {
      if (!line.text) return
      this.#expectsSettings = false
      this.#settingsFence = SettingsFence.at(line)
      if (this.#settingsFence) return
    }

    const frame = this.#top()
    if (frame.takeAsHeader(line, this.#index)) return
    const spot = frame.context.visit(line)
    const marker =
      spot && this.#surroundings.readMarker([spot.text, ...(line.moreAttributes ?? [])].join(' '))
    if (spot && marker && this.#apply(marker, spot, line)) return
    if (spot && this.#surroundings.host.isMdx && this.#closesOuterElement(spot.text)) {
      this.#endUnclosed(0, this.#index - 1)
      return
    }
    if (
      spot &&
      frame.owner === 'undecided' &&
      this.#surroundings.fenceReader?.marksFence?.(spot.text)
    )
      frame.owner = 'other'
    frame.addContent(this.#index, this.#index)
  }

  finish(): Block[] {
    while (this.#settingsFence) this.#abandonSettings(this.#settingsFence)
    this.#endUnclosed(0, this.#index)
    return this.#items
  }

  /** Whether the marker had an effect. If not, its line is content. */
  #apply(marker: Marker, spot: Spot, line: Line): boolean {
    if (marker.opens) {
      this.#open(marker, line, spot)
      return true
    }
    if (spot.isAfterBullet) return false
    // A formatter that indents a marker indents the lines directly under it too.
    const margin = spot.isUnderText || line.indent <= this.#top().context.margin ? line.indent : 0
    return marker.role === 'end' ? this.#close(marker, margin) : this.#break(marker, line, margin)
  }

  #open(opener: Opener & Marker, line: Line, spot?: Spot): void {
    const {role} = opener
    const {host, fenceReader} = this.#surroundings
    const region = this.#innermostRegion()
    const isPiece = (role === 'part' || role === 'break') && !spot?.isAfterBullet
    if (isPiece && region >= 0) this.#countPiece(region, role, line)

    const frame = new Frame(opener, line, this.#index, region >= 0, host)
    if (spot?.listIndent !== undefined && !(isPiece && region >= 0)) frame.inList = spot
    // With no region to break, it is content, and is reported as a stray when that is parsed.
    if (spot && role === 'break' && region < 0) frame.inList = {...spot, isAfterBullet: true}
    const outer = this.#frames.at(-1)?.opener
    if (spot && fenceReader?.readsFence?.(spot.text)) {
      const isColumn = outer?.role === 'region' && outer.closer === opener.closer
      if (role === 'other' || region < 0) frame.owner = 'other'
      else if (!isColumn) frame.owner = 'undecided'
    }
    ;(this.#frames.at(-1)?.block.children ?? this.#items).push(frame.block)
    this.#frames.push(frame)

    frame.addComment(opener, this.#index)
    this.#checkDepth(frame.place)

    this.#attributeLines = line.moreAttributes?.length ?? 0
    this.#expectsSettings = role === 'region'
    if (opener.holdsSettings) this.#settingsFence = SettingsFence.at(line, true)
    if (opener.isSelfClosing || opener.isJoined) this.#closeFrame(this.#frames.length - 1)
  }

  /** Starts that are never closed do not nest, so the limit is passed only if a closer comes. */
  #checkDepth(place: Position): void {
    const {nesting} = this.#surroundings
    const regions = this.#frames.filter((open) => open.opener.role === 'region').length
    // Each region may have one column open without that counting as a level.
    const others = this.#frames.length - 2 * regions
    const depth = Math.max(nesting.regions + regions, nesting.others + others)
    const [outer, next] = (depth > maxDepth && this.#unnest(0)) || []
    if (next) next.tooDeepAt ??= outer?.tooDeepAt ?? place
    else checkDepth(depth, place)
  }

  /** Ends the first region from `from` inwards at the next start of its own syntax. Gives both. */
  #unnest(from: number): [Frame, Frame] | undefined {
    const frames = this.#frames
    for (let index = from; index < frames.length; index++) {
      const outer = frames[index] as Frame
      const at = frames.findIndex((inner, at) => at > index && outer.isEndedBy(inner))
      if (at === -1) continue
      const inner = frames.splice(at)
      const [next] = inner as [Frame]
      this.#top().block.children.pop()
      this.#endFrames(index, next.block.first - 1)
      ;(frames.at(-1)?.block.children ?? this.#items).push(next.block)
      frames.push(...inner)
      return [outer, next]
    }
  }

  #endUnclosed(from: number, last: number): void {
    while (this.#unnest(from));
    this.#endFrames(from, last)
  }

  #break(marker: Break & Marker, line: Line, margin: number): boolean {
    const region = this.#innermostRegion()
    if (region < 0) return false
    this.#countPiece(region, 'break', line)
    this.#top().addBreak(marker, line, this.#index, margin)
    this.#top().addComment(marker, this.#index)
    return true
  }

  #countPiece(region: number, role: 'part' | 'break', line: Line): void {
    this.#settleFrames(region + 1, -1)
    checkColumnCount(++(this.#frames[region] as Frame).counts[role], placeOf(line))
  }

  #close(marker: End & Marker, margin: number): boolean {
    const {closer, isShared} = marker
    let index = this.#frames.findLastIndex(({opener}) => opener.closer === closer)
    if (index < 0 && !isShared) index = this.#innermostRegion()
    if (index >= 0) this.#closeFrame(index, margin, marker)
    return index >= 0
  }

  #closeFrame(index: number, margin = 0, marker?: Marker): void {
    const frame = this.#frames[index] as Frame
    if (frame.tooDeepAt) checkDepth(maxDepth + 1, frame.tooDeepAt)
    frame.isClosed = true
    this.#endUnclosed(index + 1, this.#index - 1)
    if (marker) frame.addComment(marker, this.#index)
    this.#endFrames(index, this.#index)
    this.#expectsSettings = false
    if (!frame.isContent) this.#frames.at(-1)?.restartContent(Math.max(frame.indent, margin))
  }

  /** Ends the frames from `from` inwards on the line `last`. */
  #endFrames(from: number, last: number): void {
    while (this.#frames.length > from) {
      const {block, isContent} = this.#frames.pop() as Frame
      block.last = last
      if (!isContent) continue
      this.#top().block.children.pop()
      this.#top().addContent(block.first, last)
    }
  }

  /** Decides on the frames from `from` inwards whose list item a line with this indent leaves. */
  #settleFrames(from: number, indent: number): void {
    for (let index = from; index < this.#frames.length; index++) {
      const frame = this.#frames[index] as Frame
      const spot = frame.inList
      if (!spot || indent >= (spot.listIndent ?? 0)) continue
      if (!spot.isAfterBullet && (spot.isUnderText || frame.opener.role !== 'region')) {
        frame.inList = undefined
      } else {
        this.#endUnclosed(index, this.#index - 1)
        this.#expectsSettings = false
      }
    }
  }

  #readSettings(fence: SettingsFence, line: Line): void {
    const state = fence.read(line, this.#surroundings.readMarker)
    if (state === 'closed') this.#keepSettings(fence)
    else if (state === 'unclosed') this.#abandonSettings(fence)
  }

  #keepSettings(fence: SettingsFence): void {
    for (const setting of fence.settings()) this.#top().settings.push(setting)
    for (const line of fence.typedLines()) this.#top().typedSettings.push(line)
    this.#settingsFence = undefined
  }

  #abandonSettings(fence: SettingsFence): void {
    const content = fence.takeContent()
    this.#top().unclosedSettings = placeOf(fence.opener)
    this.#keepSettings(fence)
    this.#index -= content.length
    for (const line of content) this.read(line)
  }

  #closesOuterElement(text: string): boolean {
    noteOpenedTags(text, this.#openedTags)
    return closesOuterElement(text, this.#openedTags)
  }

  #innermostRegion(): number {
    return this.#frames.findLastIndex(({opener}) => opener.role === 'region')
  }

  #top(): Frame {
    return this.#frames.at(-1) as Frame
  }
}
