import {changeRegion, convert, insert} from 'remark-columns/edit'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {outline} from '../../support/html.js'
import {render} from '../../support/render.js'

const change = (note, columns, rest) =>
  changeRegion(note, {line: 1, columns, plugins: [remarkGfm], ...rest})
const words = (note) => outline(render(note).html)
const widths = (...values) => values.map((width, from) => ({from, settings: {width}}))
const reasons = ({messages}) => messages.map(({reason}) => reason)

describe('a fence with two rows', () => {
  const note = '```col\nA\n\nB\n===\nC\n\nD\n```\n\n# After\n'

  test.each([
    [1, [{from: 1}, {from: 0}], '[ B | A ] [ C | D ] After'],
    [5, [{from: 1}, {from: 0}], '[ A | B ] [ D | C ] After'],
    [1, [{from: 0}, {from: 1}, {text: 'E'}], '[ A | B | E ] [ C | D ] After'],
    [5, [{from: 0, text: 'C\n\nE'}, {from: 1}], '[ A | B ] [ C E | D ] After']
  ])('is changed in the row on line %i', (line, columns, expected) => {
    expect(words(change(note, columns, {line}).value)).toBe(expected)
  })

  test.each([1, 5])('is resized and converted in the row on line %i', (line) => {
    const {value, messages} = change(note, widths('30%', '70%'), {line})
    expect(value).toMatch(/flexGrow=3\n[\s\S]*flexGrow=7\n/)
    expect([words(value), messages]).toEqual([words(note), []])
    expect(words(change(note, undefined, {line, to: 'advanced'}).value)).toBe(words(note))
  })

  test('stays one fence if only words change', () => {
    expect(change(note, [{from: 0, text: 'E'}, {from: 1}]).value).toBe(note.replace('A', 'E'))
  })
})

describe('a callout that is a column', () => {
  const row = (first, second) =>
    `> [!multi-column]\n>\n>> [!${first}] A\n>> a\n>\n>> [!${second}] B\n>> b\n`

  test.each([
    ['note', 'tip|fw3'],
    ['note|pw3', 'tip|pw7'],
    ['note', 'tip|wide-2'],
    ['note', 'tip|center']
  ])('keeps its settings when its text changes: %s and %s', (first, second) => {
    const edit = (text) => change(row(first, second), [{from: 0}, {from: 1, text}])
    expect(edit(`> [!${second}] B\n> b!`)).toEqual({
      value: row(first, second).replace('> b', '> b!'),
      messages: []
    })
    expect(edit('> [!bug|wide-3] B\n> b')).toEqual({value: row(first, 'bug|wide-3'), messages: []})
    const beside = edit(`> [!${second}] B\n> b\n\nc`)
    expect([words(beside.value), beside.messages]).toEqual([expect.stringMatching(/b c \]$/), []])
  })

  test('loses only its width when that is taken away', () => {
    const {value} = change(row('note', 'tip|wide-2 mine'), widths(undefined, undefined))
    expect(value).toMatch(/\[!note\] A[\s\S]*\[!tip\|mine\] B/)
    expect(value).not.toContain('col-md')
  })
})

test.each([
  ['[r]', '[r]: /map'],
  ['[^r]', '[^r]: Aside']
])('a column that defines %s is removed with a warning', (use, definition) => {
  const edit = change(`::: columns\nA\n\n${definition}\n\n::column-break\nB ${use}\n:::\n`, [
    {from: 1}
  ])
  expect(words(edit.value)).toBe(`[ B ${use} ]`)
  expect(reasons(edit)).toEqual([expect.stringContaining(`\`${use}\` is gone`)])
})

test('markers that are written afresh say what they drop, and keep a label', () => {
  const note = '::::columns[Top]\n:::column{gapp=1}\nA\n:::\n:::column\nB\n:::\n::::\n'
  const edit = change(note, widths(undefined, '30%', '70%'))
  expect(edit.value).toMatch(/^::::columns\[Top\]\n:::column\{width="30%"\}\nA/)
  expect(reasons(edit)).toEqual([expect.stringMatching(/left out.*gapp/)])
  expect(change(note, [{from: 0}, {from: 2}, {from: 1}]).messages).toEqual([])
})

test('the directives round a new region grow, so that remark-directive reads them', () => {
  const runs = (note) =>
    note
      .match(/^:+/gm)
      .map(({length}) => length)
      .join(' ')
  const {value} = insert('::::columns\n:::column\nA\n:::\n::::\n', {line: 4, columns: 1})
  expect(runs(value)).toBe('6 5 4 3 3 4 5 6')
  const text = '::::columns\n:::column\nB\n:::\n::::'
  const line = value.split('\n').indexOf('::::columns') + 1
  expect(runs(change(value, [{from: 0, text}], {line}).value)).toBe('8 7 6 5 4 3 3 4 5 6 7 8')
})

test('Pandoc gets percentages for weights, row by row, and a warning for a header', () => {
  const column = (head) => `:::column${head}\nA\n:::\n`
  const heads = ['[Bring]{width=3fr}', '', '-span', '', '{width=4fr}']
  const edit = convert(`::::columns\n${heads.map(column).join('')}::::\n`, {to: 'pandoc'})
  expect(edit.value.match(/(?<=width=")[^"]+/g)).toEqual(['75%', '25%', '20%', '80%'])
  expect(reasons(edit)).toEqual([expect.stringMatching(/^Pandoc cannot express a header/)])
})
