import {expect, test} from 'vitest'
import {boxes, scrollsSideways, sideBySide, stacked, useBrowser} from '../support/browser.js'
import {cases, renderersOf} from '../support/cases.js'

const {show, showMarkdown} = useBrowser()
const options = {admonitions: true}
const text = 'Wind carries dry sand up the beach and drops it behind any scrap of weed. '
const floated = (metadata) => `> [!info|${metadata}] Side\n> ${text.repeat(3)}\n\n${text}\n`
const topsOf = (columns) => [...new Set(columns.map(({top}) => top))]

function wordBox(page, word) {
  return page.evaluate((own) => {
    const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT)
    while (walker.nextNode() && !walker.currentNode.data.startsWith(own));
    const range = document.createRange()
    range.selectNode(walker.currentNode)
    const block = walker.currentNode.parentElement.closest('.mdc-float') ?? range
    return block.getBoundingClientRect().toJSON()
  }, word)
}

function columnWith(page, word) {
  return page.$$eval(
    '.md-column',
    (all, own) =>
      all
        .findLast(({textContent}) => textContent.includes(own))
        .getBoundingClientRect()
        .toJSON(),
    word
  )
}

test.each(cases.filter(({rows}) => rows))('$name', async (entry) => {
  const {html} = renderersOf(entry)[0]()
  const {page, region} = await show(html)
  let bottom = 0
  for (const row of entry.rows) {
    const cells = []
    for (const [word, edges] of Object.entries(row)) {
      const cell = await columnWith(page, word)
      for (const [index, edge] of [cell.left, cell.right].entries())
        expect(Math.abs((edge - region.left) / 10 - edges[index]), word).toBeLessThanOrEqual(4)
      cells.push(cell)
    }
    expect(sideBySide(cells)).toBe(true)
    expect(cells[0].top).toBeGreaterThanOrEqual(bottom)
    bottom = cells[0].bottom
  }
  const phone = await show(html, {viewport: 375})
  expect([stacked(phone.columns), phone.columns[0].width]).toEqual([true, 375])
})

test.each(cases.filter(({beside}) => beside))('$name', async (entry) => {
  const {html} = renderersOf(entry)[0]()
  const {page} = await show(`<p>Above</p>${html}`)
  const [left, right] = await Promise.all(entry.beside.map((word) => wordBox(page, word)))
  expect(left.right).toBeLessThanOrEqual(right.left)
  expect(Math.abs(left.top - right.top)).toBeLessThan(8)

  const phone = await show(html, {viewport: 375})
  expect((await boxes(phone.page, '.mdc-float'))[0].width).toBe(375)
})

test.each([1000, 777, 601])('equal shares end level in all rows, at %i px', async (width) => {
  const cells = [4, 4, 4, 8, 4, 4].map((span) => `::: g-col-${span}\nA\n:::\n`).join('')
  const {columns} = await showMarkdown(`::: grid\n${cells}:::`, {width})
  expect(topsOf(columns)).toHaveLength(3)
  expect(columns[3].right).toBeCloseTo(columns[1].right, 0)
  expect(columns[5].right).toBeCloseTo(columns[0].right, 0)
})

test('a row that ends in a space takes in no cell of the next', async () => {
  const {columns} = await showMarkdown('::: {layout="[[1,-3],[1,3]]"}\nA\n\nB\n\nC\n:::')
  expect([topsOf(columns).length, sideBySide(columns.slice(1))]).toEqual([2, true])
})

test('rows of directives mix lengths, weights and gaps', async () => {
  const settings = ['width=200px', 'width=1fr', 'new-row offset=100px', 'width=25%']
  const cells = settings.map((own) => `:::column{${own}}\nA\n:::\n`).join('')
  const {columns, region} = await showMarkdown(`::::columns{gap=20px}\n${cells}::::`)
  expect(columns.map(({left, width}) => [left - region.left, width].map(Math.round))).toEqual([
    [0, 200],
    [220, 780],
    [100, 645],
    [765, 235]
  ])
})

test('layout-align moves pictures and no text', async () => {
  const image = '<img width="50" height="50" alt="">'
  const {page, columns} = await showMarkdown(
    `::: {layout-ncol=2 layout-align=right layout-valign=bottom}\n${image}\n\nOak\n:::`
  )
  expect((await boxes(page, 'img'))[0].right).toBe(columns[0].right)
  expect((await wordBox(page, 'Oak')).left).toBe(columns[1].left)
  expect(columns[1].bottom).toBe(columns[0].bottom)
})

test.each([
  ['grid', 3],
  ['card-wide', 2]
])('#mcl/list-%s has %i tiles to a row, all as wide', async (tag, count) => {
  const input = `- A #mcl/list-${tag}\n${'- A\n'.repeat(4)}`
  const {columns} = await showMarkdown(input)
  expect(columns.filter(({top}) => top === columns[0].top)).toHaveLength(count)
  expect(new Set(columns.map(({width}) => Math.round(width))).size).toBe(1)
  expect(columns[count - 1].right - columns[0].left).toBeCloseTo(1000, 0)
  expect(stacked((await showMarkdown(input, {viewport: 375})).columns)).toBe(true)
})

test.each([
  [1280, 4],
  [700, 3],
  [375, 1]
])('#mcl/list-column at %i px flows through %i columns', async (viewport, count) => {
  const {page} = await showMarkdown(`- A #mcl/list-column\n${'- A\n'.repeat(23)}`, {viewport})
  expect(new Set((await boxes(page, 'li')).map(({left}) => left)).size).toBe(count)
})

test.each([
  ['left-small', 1000, 300],
  ['float-right-medium', 1000, 400],
  ['right-large', 1240, 600],
  ['right-large', 1000, 500]
])('a callout with %s in %i px is %i px wide', async (metadata, width, expected) => {
  const {page} = await showMarkdown(floated(metadata), {options, width})
  expect((await boxes(page, '.admonition'))[0].width).toBe(expected)
})

test('a float stays in its column, and the next region clears it', async () => {
  const region = `::::columns\n:::column\n${floated('right')}:::\n:::column\nB\n:::\n::::`
  const {page, columns} = await showMarkdown(`${floated('left')}\n${region}`, {options})
  const [first, second] = await boxes(page, '.admonition')
  expect(columns[0].top).toBeGreaterThanOrEqual(first.bottom)
  expect(columns[0].left).toBe(first.left)
  expect(second.bottom).toBeLessThanOrEqual(columns[0].bottom)
  expect([second.right, second.width]).toEqual([columns[0].right, columns[0].width / 2])
  expect(await scrollsSideways(page)).toBe(false)
})

test('a float that has a column to itself fills it', async () => {
  const input = '> [!multi-column]\n>> [!tip|right]\n>> A\n>\n> B'
  const {page, columns} = await showMarkdown(input, {options})
  expect((await boxes(page, '.admonition'))[0].width).toBe(columns[0].width)
})
