import type {Column, Columns} from '../../model/nodes.js'
import {readFenceLine} from '../../read/lines/fence-line.js'
import {containerMarks} from '../../read/lines/lookahead.js'
import {withoutComment} from '../../read/lines/trailing-comment.js'
import {targets} from '../../syntax/writers.js'
import {hidingOf} from '../draft/hiding.js'
import {partsOfRegion} from '../draft/layout.js'
import type {Target} from '../draft/writing.js'
import type {Anatomy, PartLines} from './anatomy.js'
import {refuse} from './content.js'
import type {Lines} from './lines.js'

const hidingMark = /(?::::|[{<])[^{}<>]{0,500}?\b(?:notes|hidden|content-visible)\b/i
const tag = /<(\/?)([a-z][\w.-]*)(?:\s[^<>]*)?(?<!\/)>/gi
const wrapperName = /^(?:aside|div|section|span)$/i

/** Whether a text has a fence, braces or a tag that may hide content. */
export function mayHide(text: string): boolean {
  return hidingMark.test(text)
}

/**
 * Refuses a rewritten region unless it and its columns are hidden by what hid them. `origins` has the
 * column that each of the new ones was.
 */
export function refuseLostHiding(
  before: Columns,
  after: Columns,
  to: string,
  lines: Lines,
  origins: Array<Column | undefined> = columnsOf(before)
): void {
  const results = [after, ...columnsOf(after)]
  for (const [index, old] of [before, ...origins].entries()) {
    const hiding = old && hidingOf(old)
    const result = results[index]
    if (!hiding || (result && hidingOf(result) === hiding)) continue
    const remedy = (targets as Record<string, Target>)[to]?.keepsHiding
      ? 'change this by hand'
      : `keep it in \`:::\` fences, as the ${to} syntax cannot express that`
    refuse(
      `\`${hiding}\` would be lost, and what it hides would be published, so ${remedy}`,
      lines.placeOf((old.position ?? before.position)?.start.line ?? 1)
    )
  }
}

/** Refuses a region in which one column may hide content of another, since an edit takes each by itself. */
export function refuseSharedHiding(
  region: Columns,
  {parts, first}: Anatomy,
  lines: Lines,
  {hasHiding, reorders}: {hasHiding: boolean; reorders: boolean}
): void {
  for (const part of parts) {
    const texts = part.lines.map(({text}) => text.replace(containerMarks, ''))
    const isShared =
      (hasHiding &&
        (hasHalfFence(texts) ||
          hasHalfElement(texts.join('\n')) ||
          isHiddenHeadingInRow(part, texts, region))) ||
      (reorders && texts.some((text) => /\bopts_(?:chunk|template)\b/.test(text)))
    if (isShared)
      refuse(
        'this column may hide content of another, which would then be published, so change this by hand',
        lines.placeOf(part.content[0]?.position?.start.line ?? first)
      )
  }
}

function columnsOf(region: Columns): Column[] {
  return partsOfRegion(region).map(({columns: [column]}) => column)
}

/** Whether a fence has only one of its ends in these lines. */
function hasHalfFence(texts: string[]): boolean {
  let depth = 0
  for (const text of texts) {
    const fence = readFenceLine(withoutComment(text))
    if (fence === 'closer' && --depth < 0) return true
    const opens = typeof fence === 'object' && fence.colons > 2 && !fence.isJoined
    if (opens && !(fence.hasClosingColons && /break/i.test(text))) depth++
  }
  return depth > 0
}

/** The same for an element that hides content, or may end one that does. */
function hasHalfElement(text: string): boolean {
  const depths = new Map<string, number>()
  for (const [own, slash, name = ''] of text.replace(/`[^`\n]*`/g, '').matchAll(tag)) {
    const isVoid = /^(?:br|hr|img|input|source)$/i.test(name)
    if (isVoid || !(depths.has(name) || wrapperName.test(name) || mayHide(own))) continue
    const depth = (depths.get(name) ?? 0) + (slash ? -1 : 1)
    if (depth < 0) return true
    depths.set(name, depth)
  }
  return [...depths.values()].some(Boolean)
}

/** A callout is cut into columns only after the section under such a heading is gone. */
function isHiddenHeadingInRow(
  {columns: [column], content}: PartLines,
  texts: string[],
  {syntax}: Columns
): boolean {
  const isHeading = !column.data?.typed && content.some(({type}) => type === 'heading')
  return syntax === 'callouts' && isHeading && mayHide(texts.join('\n'))
}
