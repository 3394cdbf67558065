import {expect, test} from 'vitest'
import {boxes, scrollsSideways, sideBySide, styles, useBrowser} from '../support/browser.js'
import {reflowed, sections} from '../support/layouts.js'
import {markerRegion} from '../support/regions.js'

const {showMarkdown} = useBrowser()

/** Each piece of each block, in order. A paragraph that is split has one in each column. */
function pieces(page) {
  return page.$$eval('h2, p', (all) =>
    all.flatMap((block) =>
      Array.from(block.getClientRects(), (box) => ({...box.toJSON(), tag: block.tagName}))
    )
  )
}

/** The pieces, cut wherever the text moves to another column. */
async function textColumns(page) {
  const columns = []
  for (const piece of await pieces(page)) {
    if (Math.abs(columns.at(-1)?.[0].left - piece.left) < 1) columns.at(-1).push(piece)
    else columns.push([piece])
  }
  return columns.map((all) => ({
    ...all[0],
    height: all.at(-1).bottom - all[0].top,
    last: all.at(-1).tag
  }))
}

const auto = (...settings) =>
  markerRegion(['Auto Layout: on', 'Col Count: 3', ...settings], [sections(12)])

test.each([
  ['a fence', `::: three-columns\n${sections(12)}:::`],
  ['auto layout', auto()],
  ['unequal widths', auto('Col Size: [25%, 50%, 25%]')],
  // It holds two sections or three, and paragraphs are not split.
  ['a narrow last column', auto('Col Size: [2, 2, 1]'), 0.6],
  ['unequal alignment', auto('Align: [left, center, right]')]
])('twelve sections are balanced, with no heading at a foot: %s', async (_, input, least = 0.7) => {
  for (const width of [720, 1000]) {
    const columns = await textColumns((await showMarkdown(input, {width})).page)
    const heights = columns.map(({height}) => height)
    expect(columns.map(({last}) => last)).toEqual(['P', 'P', 'P'])
    expect(Math.min(...heights) / Math.max(...heights)).toBeGreaterThanOrEqual(least)
  }
})

// Only Chromium has `break-after: avoid` in columns, and one sample can pass by luck.
test.each([4, 5, 7, 8, 10])(
  'a flow of %i sections keeps headings with their text',
  async (count) => {
    for (const width of [640, 800, 1000]) {
      const {page} = await showMarkdown(`::: three-columns\n${sections(count)}:::`, {width})
      expect(
        (await textColumns(page)).map(({last}) => last),
        `${width} px`
      ).not.toContain('H2')
    }
  }
)

test('a flow has rules, and starts afresh under a span', async () => {
  const input = `::: {.columns rule="2px dashed red" gap=40px}\n${sections(2)}::: column-span\nS\n:::\n${sections(2)}:::`
  const {page, columns} = await showMarkdown(input)
  expect(await styles(page, '.md-column:not(.md-column-span)', 'column-rule')).toEqual(
    Array(2).fill('2px dashed rgb(233, 49, 71)')
  )
  expect((await pieces(page)).map(({width}) => width).filter((width) => width !== 480)).toEqual([
    1000
  ])
  expect(columns[2].top).toBeGreaterThan(columns[1].bottom)
})

test.each([
  ['a flow', auto()],
  ['a reflow', reflowed(['Col Count: 3'], `A\n\\columnbreak\n${sections(12)}`)]
])('on a phone, %s is one unbroken column', async (_, input) => {
  const {page} = await showMarkdown(input, {viewport: 375})
  const all = await pieces(page)
  expect(await textColumns(page)).toHaveLength(1)
  expect(Math.max(...all.slice(1).map(({top}, index) => top - all[index].bottom))).toBeLessThan(30)
  expect(await scrollsSideways(page)).toBe(false)
})

test.each([
  [[], 800],
  [['Column Height: 300px'], 300],
  [['Alignment: [Left, Center, Left]'], 800],
  [['Alignment: [Left, Center, Left]', 'Column Height: 400px'], 400]
])('a reflow with %j runs in rows of at most %i px', async (settings, height) => {
  const {page} = await showMarkdown(reflowed(['Number of Columns: 3', ...settings], sections(40)))
  const columns = await textColumns(page)
  const isUniform = !settings.some((setting) => setting.startsWith('Alignment'))
  if (isUniform && !(await page.evaluate(() => CSS.supports('column-wrap', 'wrap')))) {
    // Such a browser balances one row.
    expect(columns.map(({last}) => last)).toEqual(['P', 'P', 'P'])
    return
  }
  expect(columns.length).toBeGreaterThan(6)
  expect(columns.map(({left}) => left)).toEqual(columns.map((_, index) => columns[index % 3].left))
  expect(columns[3].top).toBeGreaterThan(columns[0].top + columns[0].height)
  expect(Math.max(...columns.map((column) => column.height))).toBeLessThanOrEqual(height)
  expect(columns.map(({last}) => last)).not.toContain('H2')
  expect(await scrollsSideways(page)).toBe(false)
})

test('a break in a reflow starts the next column, or the next row', async () => {
  const {page} = await showMarkdown(
    reflowed(['Column Height: 100px'], 'A\n--- column-break ---\nB\n\\columnbreak\nC')
  )
  const [a, b, c] = await boxes(page, 'p')
  expect(sideBySide([a, b])).toBe(true)
  expect([c.left, c.top > a.top + 100]).toEqual([a.left, true])
})

test('the documented reflow is aligned as it says, with no box', async () => {
  const settings = ['Number of Columns: 3', 'Alignment: [Left, Center, Left]', 'Border: off']
  const {page, columns} = await showMarkdown(reflowed(settings, sections(3)))
  expect(sideBySide(columns)).toBe(true)
  expect(await styles(page, '.md-column p', 'text-align')).toEqual(['left', 'center', 'left'])
  expect(await styles(page, '.md-column', 'border-width')).toEqual(['0px', '0px', '0px'])
  expect(await styles(page, '.md-column', 'box-shadow')).toEqual(['none', 'none', 'none'])
})
