import {check, fix} from 'remark-columns/edit'
import {expect, test} from 'vitest'
import {cases} from '../../support/cases.js'
import {neighbours as plugins, render} from '../../support/render.js'

const settings = {plugins, obsidian: true}
const missingIds = (text, own = settings) =>
  check(text, own).flatMap(({ruleId, line}) => (ruleId === 'missing-id' ? line : []))

test.each([
  ['::: columns', '::: {.columns id=columns-1}'],
  ['::::: three-columns :::::', '::::: {.three-columns id=columns-1} :::::'],
  ['::: .columns gap="1em" <!-- {a} -->', '::: {.columns id=columns-1 gap="1em"} <!-- {a} -->'],
  [':::{.columns}', ':::{.columns id=columns-1}'],
  ['::: {.columns col-count=2}', '::: {.columns id=columns-1 col-count=2}'],
  ['::: {widths="1 2" .columns}', '::: {id=columns-1 widths="1 2" .columns}'],
  ['::: {.columns\n  gap=1em}', '::: {.columns id=columns-1\n  gap=1em}'],
  ['::: columns {gap=1em}', '::: columns {id=columns-1 gap=1em}'],
  ['::: columns[Trees]', '::: columns[Trees]{id=columns-1}']
])('%j gets an ID', (opener, mended) => {
  const note = (line) => `Above\n\n${line}\nA\n\\columnbreak\nB\n:::\n`
  expect(missingIds(note(opener))).toEqual([3])
  expect(fix(note(opener), settings).value).toBe(note(mended))
  expect(missingIds(note(opener), {plugins})).toEqual([])
  expect(fix(note(opener), {plugins}).value).toBe(note(opener))
})

test.each(['::: {.columns id=own}', '::: {#own .columns}', ':::columns', '::: {layout-ncol=2}'])(
  '%j is left as it is',
  (opener) => {
    const note = `${opener}\nA\n\nB\n:::\n`
    expect([missingIds(note), fix(note, settings).value]).toEqual([[], note])
  }
)

test('a new ID is that of no heading and no other region', () => {
  const note =
    '## Columns 1\n\n::: {.columns #columns-2}\nA\n:::\n\n> ::: columns\n> B\n> :::\n\n--- start-multi-column\nC'
  expect(fix(note, settings).value.match(/(?<=id=|: )columns-\d/g)).toEqual([
    'columns-3',
    'columns-4'
  ])
})

const fenced = cases.filter((entry) => !entry.with && !entry.fatal && /::: /.test(entry.input))

test.each(fenced)('with its IDs, $name gives the same page', ({input, options}) => {
  const own = {...settings, options: {admonitions: false, anyBlock: false, ...options}}
  const {value} = fix(input, own)
  const pageOf = (text) =>
    render(text, {options}).html.replace(/ (?:data-[\w-]+-)?id="columns-\d+"/g, '')
  expect(pageOf(value)).toBe(pageOf(fix(input, {...own, obsidian: false}).value))
  expect(missingIds(value, own)).toEqual([])
})
