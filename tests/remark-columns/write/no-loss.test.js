import {changeRegion, convert, fix, foldAdmonitions, readRegions} from 'remark-columns/edit'
import remarkDirective from 'remark-directive'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {outline} from '../../support/html.js'
import {neighbours, render, renderMdx, writeBack} from '../../support/render.js'

const lines = (...texts) => `${texts.join('\n')}\n`
const column = (text, label = '') => [`:::column${label}`, text, ':::']
const targets = ['directive', 'pandoc', 'multi-column', 'advanced']
const refusal = (line, reason) =>
  expect.objectContaining({ruleId: 'unsafe-edit', line, reason: expect.stringContaining(reason)})

describe('a component round columns', () => {
  const plugins = [remarkMdx]
  const opener = ['<Staff', '  id="pay"', '>']
  const guarded = [...opener, ...column('Pay', '[Salaries]'), ...column('Bonus'), '</Staff>']
  const note = lines('::::columns', ...guarded, ...column('Hours'), '::::')
  const pageOf = (text, Staff) => outline(renderMdx(text, {components: {Staff}}).html)
  const change = (columns) => changeRegion(note, {line: 1, columns, plugins}).value

  function expectGuarded(text, open, closed) {
    expect(pageOf(text, ({children}) => children)).toBe(open)
    expect(pageOf(text, () => null)).toBe(closed)
    expect(text.match(/<\/?Staff|id="pay"/g)).toEqual(['<Staff', 'id="pay"', '</Staff'])
  }

  test.each(targets)('still guards them as %s', (to) => {
    const converted = convert(note, {to, plugins}).value
    expect(converted).toContain(lines(...opener))
    for (const text of [converted, writeBack(note, {before: plugins, options: {writeAs: to}})])
      expectGuarded(text, '[ Salaries Pay | Bonus | Hours ]', '[ | | Hours ]')
  })

  test('moves with them', () => {
    const value = change([{from: 2}, {from: 1}, {from: 0}])
    expectGuarded(value, '[ Hours | Bonus | Salaries Pay ]', '[ Hours | | ]')
  })

  test('stays when the first of them goes', () => {
    expectGuarded(change([{from: 1}, {from: 2}]), '[ Bonus | Hours ]', '[ | Hours ]')
  })

  test('is no part of their text, and guards new text', () => {
    const [{columns}] = readRegions(note, {plugins})
    expect(columns.map(({text}) => text)).toEqual(['Pay', 'Bonus', 'Hours'])
    expect(change([{from: 0}, {from: 1, text: 'New'}, {from: 2}])).toBe(
      note.replace('Bonus', 'New')
    )
  })

  test('is not split, as its id would be given twice', () => {
    expect(() => change([{from: 0}, {from: 2}, {from: 1}])).toThrow(refusal(1, 'together'))
  })

  test('keeps its id when the region is given one', () => {
    const body = [...opener, 'A', '--- column-break ---', 'B', '</Staff>', '--- end-multi-column']
    expect(fix(lines('--- start-multi-column', ...body), {plugins}).value).toBe(
      lines('--- start-multi-column: columns-1', ...body)
    )
  })
})

test('a directive round columns is written back round them, with fences that nest', () => {
  const wrapped = ['::::box[Label]{#a}', ...column('A'), ...column('B'), '::::']
  const note = `${[':::::columns', ...wrapped, ':::::'].join('\n\n')}\n`
  const written = writeBack(note, {after: [remarkDirective]})
  expect(written.match(/.+/g)).toEqual(note.match(/.+/g))
})

describe.each([
  ['--- start-multi-column: a', 'A\n--- column-break ---\nB\n--- end-multi-column'],
  ['::: {.columns}', 'A\n\\columnbreak\nB\n:::'],
  ['%% col-start %%', '%% col-break %%\n!tip: T\nA\n%% col-break %%\nB\n%% col-end %%']
])('a comment in the settings under %s', (start, rest) => {
  const note = lines(start, '```column-settings', '# Ask Kim first', '```', rest)
  const expectKept = (text) => {
    expect(text).toContain('\n# Ask Kim first\n')
    expect(outline(render(text).html)).toBe(outline(render(note).html))
  }

  test.each(targets)('is kept, and not shown, as %s', (to) => expectKept(convert(note, {to}).value))
  test('is written back', () => expectKept(writeBack(note)))
})

test('a header is kept under a comment that stands above its column', () => {
  const note = lines('::::columns', '<!-- x -->', ...column('A', '[T]'), ...column('B'), '::::')
  expect(writeBack(note)).toContain(':::column[T]')
})

test('folding keeps a comment after the setting', () => {
  const note = lines('```ad-tip', 'collapse: open # for print', 'A', '```')
  expect(foldAdmonitions(note, {collapse: 'closed'}).value).toBe(note.replace('open', 'closed'))
})

describe('the guard', () => {
  const note = lines('::: columns', 'A', '', '> B', '\\columnbreak', 'C', ':::')
  const withoutQuotes = () => (tree) => {
    const [first] = tree.children[0].children
    first.children = first.children.filter(({type}) => type !== 'blockquote')
  }

  test.each([
    ['convert', (settings) => convert(note, {to: 'advanced', ...settings})],
    ['changeRegion', (settings) => changeRegion(note, {line: 1, to: 'advanced', ...settings})]
  ])('of %s sees a line that is in neither tree', (_, edit) => {
    expect(() => edit({plugins: [withoutQuotes]})).toThrow(refusal(4, '`> B` would be lost'))
  })

  test.each([
    [3, lines('::: columns', 'A', '::column-break{#second}', 'B', ':::')],
    [2, lines('```ad-flex', 'collapse: open # for print', 'A', '', 'B', '```')],
    [1, lines('- [x] !!!col', '  - A', '  - B')]
  ])('sees text on line %i, a marker or a setting, that no node has', (line, input) => {
    expect(() => convert(input, {to: 'advanced', plugins: neighbours})).toThrow(
      refusal(line, 'would be lost')
    )
  })
})

test('markers in a comment that opens in mid-line are not moved or rewritten', () => {
  const note = '::: columns\nA %% old\n::column-break\nprivate %%\n::column-break\nB\n:::\n'
  const comment = 'A %% old\n::column-break\nprivate %%'
  expect(readRegions(note)[0].columns.map(({text}) => text)).toEqual([comment, 'B'])
  expect(convert(note, {to: 'advanced'}).value).toContain(comment)
  const {value} = changeRegion(note, {line: 1, columns: [{from: 1}, {from: 0}]})
  expect(readRegions(value)[0].columns.map(({text}) => text)).toEqual(['B', comment])
})
