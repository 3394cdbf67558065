import {insert} from 'remark-columns/edit'
import {commentsIn, targetOf, without} from '../syntax.js'
import {changeColumn, keptColumns, type Spot} from './model.js'
import {reshared} from './shares.js'
import {sayDone} from './status.js'

const codeOrHtmlComment = /^(```+|~~~+)[\s\S]*?^\1|^(<!--[\s\S]*?-->)/gm

export function moveColumn({region, index}: Spot, to: number): boolean {
  if (to === index || to < 0 || to >= region.columns.length) return false
  return region.change({
    columns: keptColumns(region).toSpliced(index, 1).toSpliced(to, 0, {from: index})
  })
}

export function addColumn(spot: Spot): void {
  const {columns, width} = reshared(spot, 1)
  const added = {text: 'New column', settings: width && {width}}
  spot.region.change({columns: columns.toSpliced(spot.index + 1, 0, added)})
}

export function removeColumn(spot: Spot): void {
  const {region, index} = spot
  const columns = reshared(spot, -1).columns.toSpliced(index, 1)
  // The preview does not show them, so the author cannot mean to remove them.
  const comments = commentTextsIn(region.columns[index]?.text ?? '')
  const at = Math.max(0, index - 1)
  const heir = columns[at]
  if (heir && comments.length > 0)
    columns[at] = {...heir, text: [region.columns[heir.from ?? at]?.text, ...comments].join('\n\n')}
  if (!region.change({columns})) return
  const kept = comments.length > 0 ? `, and its comments are now in column ${at + 1}` : ''
  sayDone(`Column ${index + 1} is removed${kept}. Undo or Ctrl+Z brings it back.`)
}

export function nestRegion(spot: Spot): void {
  const {syntax, columns} = spot.region
  const own = targetOf(syntax) ?? 'directive'
  // An ID is made for the text that it goes into, and must be new to the whole note.
  const inner = insert('', {syntax: own}).value.replace(
    'columns-1',
    `${spot.region.settings.regionId ?? 'columns'}-${spot.index + 1}-inner`
  )
  changeColumn(spot, {text: `${columns[spot.index]?.text}\n\n${inner}`})
}

function commentTextsIn(text: string): string[] {
  const own = commentsIn(text).filter(({start, end, isMarker}) => start < end && !isMarker)
  const html = Array.from(
    without(text, own).matchAll(codeOrHtmlComment),
    ([, , comment]) => comment
  )
  // One whose end is in doubt has no closing signs of its own.
  const closed = own.map(({start, end, doubt}) =>
    text.slice(start, end).concat(doubt === 'shared' || doubt === 'unclosed' ? '%%' : '')
  )
  return [...closed, ...html.filter((comment) => comment !== undefined)]
}
