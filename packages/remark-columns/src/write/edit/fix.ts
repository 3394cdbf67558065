import type {Root} from 'mdast'
import {type Problem, quote} from '../../model/problems.js'
import {closesCodeFence, readCodeFence} from '../../read/lines/code-fence.js'
import {isIdLine, readMarkerLine} from '../../syntax/multi-column/markers.js'
import {startMarker} from '../../syntax/multi-column/write.js'
import {type Anatomy, anatomyOf} from './anatomy.js'
import {parseUnchanged} from './content.js'
import {idMaker} from './ids.js'
import {refuseLostLines} from './kept-lines.js'
import {Lines} from './lines.js'
import {type Edit, type EditOptions, parseForEdit, regionsOf} from './note.js'

/** Gives every Multi-Column Markdown region an ID of its own, and rewrites deprecated markers. */
export function fix(markdown: string, settings: EditOptions = {}): Edit {
  const {tree} = parseForEdit(markdown, settings)
  const lines = new Lines(markdown)
  if (mend(tree, lines).length === 0) return {value: markdown, messages: []}
  const value = String(lines)
  refuseLostLines(markdown, value)
  parseUnchanged(tree, value, settings)
  return {value, messages: []}
}

/** Mends what only Obsidian minds, and says what that was. */
export function mend(tree: Root, lines: Lines): Problem[] {
  const problems: Problem[] = []
  const regions = regionsOf(tree)
  const newId = idMaker(regions)
  const seen = new Set<string>()
  // Read before any line is changed.
  const anatomies = regions.map(({region}) => anatomyOf(region, lines))

  regions.forEach(({region: {syntax, regionId}}, index) => {
    const anatomy = anatomies[index] as Anatomy
    for (const line of anatomy.markers) mendSigns(line)
    if (syntax !== 'multi-column') return
    const id = !regionId || seen.has(regionId) ? newId(regionId) : regionId
    seen.add(id)
    if (regionId && id !== regionId)
      note('duplicate-id', `Another region has the ID ${quote(regionId)}`, anatomy.first)
    mendStart(anatomy, id, regionId)
  })
  return problems

  function note(ruleId: string, fault: string, line: number): void {
    const reason = `${fault}, which Obsidian minds: run \`markdown-columns fix\``
    problems.push({ruleId, reason, place: lines.placeOf(line)})
  }

  function mendSigns(line: number): void {
    const text = lines.textAt(line)
    const at = text.indexOf('===')
    if (at === -1 || /[a-z]/i.test(text.slice(0, at)) || !readMarkerLine(text.slice(at))) return
    note('deprecated-syntax', 'A marker with `===` is deprecated', line)
    lines.setText(line, text.replace(/={3,}/, '---').replace(/(?<!=)={3,}(?=\s*$)/, '---'))
  }

  function mendStart(
    {first, last, firstPrefix, prefix, markers}: Anatomy,
    id: string,
    oldId: string | undefined
  ): void {
    const opener = lines.get(first)[0]?.text.slice(firstPrefix.length) ?? ''
    const marker = readMarkerLine(opener)
    if (marker?.role !== 'start') return
    const textOf = (line: number): string => lines.textAt(line).replace(/^[\s>]*/, '')
    // From a tag on, such a line is an attribute of someone else's element.
    const end = markers.find((line) => textOf(line).startsWith('<')) ?? last
    const idLines = markers.filter((line) => line <= end && isIdLine(textOf(line)))
    const fence = readCodeFence(opener.trim())
    if (!oldId || (!fence && !marker.id)) note('missing-id', 'This start marker has no ID', first)
    if (!fence && marker.id && id === oldId) return

    for (const line of idLines) lines.setText(line)
    if (!fence) {
      const name = /^\s*-+\s*[a-z]+(?:-[a-z]+){2}/i.exec(opener)?.[0]
      lines.setText(first, `${firstPrefix}${name}: ${id}`)
      return
    }
    note('deprecated-syntax', 'A region that starts with a code fence is deprecated', first)
    const firstOther = markers.find((line) => line !== first && !idLines.includes(line))
    const isEmpty = firstOther !== undefined && closesCodeFence(textOf(firstOther).trimEnd(), fence)
    if (isEmpty) lines.setText(firstOther)
    lines.setText(
      first,
      firstPrefix + startMarker(id),
      ...(isEmpty ? [] : [`${prefix}${fence.sequence}column-settings`])
    )
  }
}
