import {expect, test} from 'vitest'
import {boxes, scrollsSideways, sideBySide, useBrowser} from '../support/browser.js'
import {reflowed, sections} from '../support/layouts.js'
import {directiveRegion, markerRegion} from '../support/regions.js'

const {showMarkdown} = useBrowser()
const text = 'An understanding of the neighbourhood'
const many = (count, content = text) => Array(count).fill(content)
const nested = (depth, settings) =>
  many(depth).reduce((inner) => markerRegion(settings, [inner, text]), text)

/** The words that are on more than one line, or that stick out of their column. */
function brokenWords(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT)
    const broken = []
    while (walker.nextNode()) {
      const node = walker.currentNode
      const column = node.parentElement.closest('.md-column')?.getBoundingClientRect()
      for (const {0: word, index} of column ? node.data.matchAll(/\w{2,}/g) : []) {
        const range = document.createRange()
        range.setStart(node, index)
        range.setEnd(node, index + word.length)
        const pieces = [...range.getClientRects()].filter(({width}) => width > 0)
        if (pieces.length > 1 || pieces[0].right > column.right + 1) broken.push(word)
      }
    }
    return broken
  })
}

test.each([
  ['twelve columns', directiveRegion('', many(12))],
  ['twelve boxes', markerRegion([], many(12))],
  ['forty columns', directiveRegion('', many(40))],
  ['headings', directiveRegion('', many(6, '# Introduction'))],
  ['lists', directiveRegion('', many(8, `- ${text}`))],
  ['columns that scroll', directiveRegion('', many(12, `<font>${text}</font>`))],
  ['a narrow share', directiveRegion('widths="3% 97%"', many(2))],
  ['a narrow length', directiveRegion('widths="30px auto"', many(2))],
  ['a row of callouts', `> [!multi-column]\n${`>\n>> [!tip]\n>> ${text}\n`.repeat(8)}`],
  ['a row of blocks', `> [!col]\n${`>\n> ${text}\n`.repeat(12)}`],
  ['a panel', `::: {layout-ncol=12}\n${many(13).join('\n\n')}\n:::`],
  ['a grid', `::: grid\n${`::: g-col-1\n${text}\n:::\n`.repeat(13)}:::`],
  ['a flow', directiveRegion('count=12').replace(/\n[\s\S]*/, `\n${many(30).join('\n\n')}\n::::`)],
  ['regions in regions', nested(12, [])],
  ['regions with lines in regions', nested(6, ['Rule: on', 'Col Size: [20%, 80%]'])]
])('no word breaks in %s', async (_, input) => {
  for (const viewport of [1000, 640, 375]) {
    const {page} = await showMarkdown(input, {viewport, options: {admonitions: true}})
    expect([viewport, await brokenWords(page), await scrollsSideways(page)]).toEqual([
      viewport,
      [],
      false
    ])
  }
})

test.each(['', '&nbsp;', '<br>', '1'])(
  'a narrow column that holds %j stays narrow',
  async (content) => {
    const {columns} = await showMarkdown(
      directiveRegion('widths="49% 2% 49%" gap=0', [text, content, text])
    )
    expect(columns.map(({width}) => Math.round(width))).toEqual([490, 20, 490])
  }
)

test('an address widens none of four columns', async () => {
  const {columns} = await showMarkdown(
    directiveRegion('', [`https://example.com/${'x'.repeat(90)}`, ...many(3)]),
    {width: 720}
  )
  expect([sideBySide(columns), new Set(columns.map(({width}) => Math.round(width))).size]).toEqual([
    true,
    1
  ])
})

test('a separator is drawn across when its columns stack, and only then', async () => {
  const input =
    '%% col-start:sb:0 %%\n%% col-break:sep:1,sw:3,b:alt %%\nA\n%% col-break %%\nB\n%% col-end %%'
  const lineAt = async (viewport) => {
    const {page, columns, region} = await showMarkdown(input, {viewport})
    const line = await page.evaluate(() => {
      const {width, top, marginTop, borderTopWidth} = getComputedStyle(
        document.querySelector('.md-column'),
        '::after'
      )
      return [width, top, marginTop, borderTopWidth].map(Number.parseFloat)
    })
    return {line, columns, region}
  }
  const {
    line: [width, top, drop, thickness],
    columns,
    region
  } = await lineAt(375)
  expect([width, thickness]).toEqual([375, 3])
  expect(region.top + top + drop).toBeGreaterThan(columns[0].bottom)
  expect(region.top + top + drop + thickness).toBeLessThan(columns[1].top)
  expect((await lineAt(1000)).line[0]).toBe(0)
})

test('a long part of a reflow takes the columns that it needs, and a break still starts one', async () => {
  const {page} = await showMarkdown(reflowed(['Col Count: 3'], `A\n\\columnbreak\n${sections(12)}`))
  const [first] = await boxes(page, 'p')
  const headings = await boxes(page, 'h2')
  expect(new Set(headings.map(({left}) => Math.round(left))).size).toBeGreaterThan(1)
  expect(headings[0].left > first.right || headings[0].top > first.bottom).toBe(true)
})

test('without @scope, the first and last blocks of a column still have no margin', async () => {
  const {page} = await showMarkdown(
    directiveRegion('', ['# A\n\nB', directiveRegion('', ['## C', 'D'])])
  )
  const margins = await page.evaluate(() => {
    for (const sheet of document.styleSheets)
      for (let index = sheet.cssRules.length - 1; index >= 0; index--)
        if (sheet.cssRules[index].cssText.startsWith('@scope')) sheet.deleteRule(index)
    return [...document.querySelectorAll('h1, h2, p')].map((block) => {
      const {marginTop, marginBottom} = getComputedStyle(block)
      return [marginTop, marginBottom].map((margin) => margin === '0px')
    })
  })
  expect(margins).toEqual([
    [true, false],
    [false, true],
    [true, true],
    [true, true]
  ])
})

test.each([
  ['code in an admonition', `> [!tip]\n> \`\`\`\n> ${'x '.repeat(90)}\n> \`\`\``],
  ['a table in a region', directiveRegion('', [`|${' cell |'.repeat(30)}\n|${'-|'.repeat(30)}`])],
  ['a wide row', directiveRegion('widths="900px 900px"')]
])('%s does not widen the column round it', async (_, content) => {
  const {columns} = await showMarkdown(markerRegion([], [content, 'B']), {
    options: {admonitions: true}
  })
  expect([sideBySide(columns), columns[0].width]).toEqual([true, columns[1].width])
})

test("columns fill a region that the site's own CSS lays out", async () => {
  const {columns} = await showMarkdown(directiveRegion(''), {css: '.md-columns{display:block}'})
  expect(columns.map(({width}) => width)).toEqual([1000, 1000])
})
