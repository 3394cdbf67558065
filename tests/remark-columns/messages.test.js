import {expect, onTestFinished, test, vi} from 'vitest'
import {directiveRegion, markerRegion} from '../support/regions.js'
import {render} from '../support/render.js'

test.each([
  ['unclosed-region', 'A\n\n::: columns\nB', 3, '`:::`'],
  ['unclosed-region', '--- start-multi-column\nA', 1, '`--- end-multi-column`'],
  [
    'unclosed-settings',
    '--- start-multi-column\n```settings\nA\n--- end-multi-column',
    2,
    'backticks'
  ],
  ['unclosed-attributes', '::: {.columns\nA\n:::', 1, '`}`'],
  ['stray-break', 'A\n--- column-break ---', 2, 'start a region'],
  ['stray-end', '--- end-multi-column', 1, 'start a region'],
  ['near-miss', 'A\nB\n--- end-colum ---', 3, '`--- end-column ---`'],
  ['near-miss', '::: columns\n::: colunm\nA\n:::\n:::', 2, '`column`'],
  ['unknown-setting', markerRegion('Number of Colums: 2'), 3, '`Number of Columns`'],
  ['unknown-setting', directiveRegion('', [['widht=2', 'A']]), 2, '`width`'],
  ['bad-value', markerRegion(['Border: on', 'Alignment: centr']), 4, '`center`'],
  ['bad-value', markerRegion('Number of Columns: 0'), 3, 'whole number'],
  ['bad-value', markerRegion('Column Size: small'), 3, '2 columns'],
  ['dropped-style', directiveRegion('style="position: fixed"'), 1, 'use a class'],
  ['near-miss', '::: columns\nA\n::colum-break\n:::', 3, '`::column-break`'],
  ['near-miss', '::column-break B', 1, '`::column-break`'],
  ['near-miss', 'A\n\\colunmbreak', 2, '`\\columnbreak`'],
  ['missing-break', '%% col-start %%\nA\n%% col-end %%', 1, '`%% col-break %%`'],
  ['hidden-content', '%% col-start %%\n\nA\n%% col-break %%\n%% col-end %%', 3, 'above it'],
  ['near-miss', 'A\n%% col-strat %%', 2, '`%% col-start %%`'],
  ['bad-value', '%% col-start %%\n%% col-break:b:bleu-soft %%\n%% col-end %%', 2, '`blue-soft`'],
  ['bad-value', directiveRegion('', [['header-type=nope', 'A']]), 2, 'note, info'],
  ['unclosed-region', 'A\n\n```col\nB', 3, '```'],
  ['short-fence', '```col\n```col-md\nA\n```', 2, 'longer'],
  ['unknown-setting', '```col\nhieght=2em\n===\nA\n```', 2, '`height`'],
  ['bad-front-matter', '---\na: b\nMulti-Column Markdown: 3\n---\nA', 3, 'Number of Columns'],
  ['too-many-breaks', markerRegion('Col Count: 2', ['A', 'B', 'C']), 8, 'raise the number']
])('%s: %j', (ruleId, input, line, remedy) => {
  const reason = expect.stringContaining(remedy)
  expect(render(input).messages).toMatchObject([
    {ruleId, line, source: 'remark-columns', fatal: false, reason}
  ])
})

const nested = (depth, open, close) => `${open.repeat(depth)}A\n${close.repeat(depth)}`
const wide = (count) => markerRegion([], Array(count).fill('A'))

test.each([
  ['--- start-multi-column\n', '--- end-multi-column\n', 65],
  ['::: columns\n::: column\n', ':::\n:::\n', 129]
])('regions nest 64 deep and no deeper: %j', (open, close, line) => {
  expect(render(nested(64, open, close)).html.match(/class="md-columns/g)).toHaveLength(64)
  for (const depth of [65, 50_000]) {
    const message = {fatal: true, line, ruleId: 'too-deep', reason: expect.stringContaining('64')}
    expect(() => render(nested(depth, open, close))).toThrow(expect.objectContaining(message))
  }
})

test('the depth limit counts through quotes, and counts other fences', () => {
  const quoted = Array.from({length: 70}, (_, depth) => `${'> '.repeat(depth)}::: columns\n`)
  expect(() => render(quoted.join(''))).toThrow(/64 deep \(line 65\)/)
  expect(() => render(`::: columns\n${'::: note\n'.repeat(10_000)}`)).toThrow(/64 deep/)
})

test('a region has up to 256 columns', () => {
  expect(render(wide(256)).html.match(/class="md-column /g)).toHaveLength(256)
  const message = {fatal: true, ruleId: 'too-many-columns', reason: expect.stringContaining('256')}
  for (const input of [wide(257), wide(20_000), directiveRegion('', Array(257).fill('A'))]) {
    expect(() => render(input)).toThrow(expect.objectContaining(message))
  }
})

const mistakes = {path: 'a.md', value: 'A\n\n::: {.columns gapp=1}\nB'}
const printed =
  /^a\.md:3:1: This region is never closed.*\[remark-columns:unclosed-region\]\n {2}\| ::: \{\.columns gapp=1\}\na\.md:3:1: .*did you mean `gap`/

test('warnings are printed only if asked', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  render(mistakes)
  render('A', {options: {warnings: 'log'}})
  expect(render(mistakes, {options: {warnings: 'log'}}).messages).toHaveLength(2)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(printed)]])
})

test('warnings can fail a file', () => {
  const options = {warnings: 'fail'}
  expect(() => render(mistakes, {options})).toThrow(printed)
  expect(render('A', {options}).html).toBe('<p>A</p>')
  expect(() => render('A', {options: {warnings: true}})).toThrow(/`warnings`/)
})
