import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {describe, expect, test} from 'vitest'
import {boxes, styles, useBrowser} from '../support/browser.js'
import {markerRegion} from '../support/regions.js'
import {render} from '../support/render.js'

const {show} = useBrowser()
const options = {admonitions: true, anyBlock: true}

const inline = 'a, strong, em, del, span, input, code, br'
const starlight = `.content :not(${inline}) + :not(${inline}) {margin-top: 19px}`
const themes = {
  'every sibling': '.content * + * {margin-top: 19px}',
  'every sibling, in a layer': '@layer theme {.content * + * {margin-top: 19px}}',
  'sibling blocks': starlight,
  'list items': '.content li + li {margin-top: 19px}',
  'both ends of list items': '.content ul li, .content ol li {margin-block: 19px}'
}

// No part holds two blocks or a list, so a theme has nothing of its own to space.
const tree = '- A\n  - B\n    - C\n    - D\n  - E | F'
const pairs = '- A | B\n- C | D\n- E | F'
const blocks = {
  columns: '::: columns\nA\n::column-break\nB\n::column-break\nC\n:::',
  admonition: '> [!note] A\n> B',
  'folding admonition': '> [!note]+ A\n> B',
  tabs: `[tabs]\n${pairs}`,
  cards: `[card]\n${pairs}`,
  timeline: `[timeline]\n${pairs}`,
  'tree table': `[lt]\n${tree}`,
  files: '[dir]\n- a/\n  - b.md | C',
  flow: `[flow]\n${tree}`,
  wbs: `[wbs]\n${tree}`,
  figure: `[table|#A]\n${pairs}`,
  fold: '[fold(A)]\n> B',
  overfold: '[overfold(120)]\n> A'
}

// The theme comes last, so that it wins any tie.
function showThemed(markdown, theme, setup) {
  const {html, messages} = render(markdown, {options})
  expect(messages).toEqual([])
  return show(`<div class="content">${html}</div><style>${theme}</style>`, setup)
}

/** Every box in each block, measured from the top of that block. */
function layoutsOf(page) {
  return page.$$eval('.content > :not(style)', (all) =>
    all.map((block) => {
      if (block.matches('details')) block.open = true
      const origin = block.getBoundingClientRect().top
      return [block, ...block.querySelectorAll(':not(svg *)')]
        .filter((element) => element.checkVisibility())
        .map((element) => {
          const {top, height} = element.getBoundingClientRect()
          return `${element.className}: ${Math.round(top - origin)}, ${Math.round(height)}`
        })
    })
  )
}

describe.each(Object.entries(themes))('a theme that spaces %s', (_, theme) => {
  test.each([1280, 375])('moves nothing inside a block, at %i px', async (viewport) => {
    const note = Object.values(blocks).join('\n\n<!-- -->\n\n')
    const plain = await layoutsOf((await showThemed(note, '', {viewport})).page)
    const themed = await layoutsOf((await showThemed(note, theme, {viewport})).page)
    expect(plain).toHaveLength(Object.keys(blocks).length)
    expect(themed).toEqual(plain)
  })
})

test('content keeps the spacing of the theme, and an author has the last word', async () => {
  const {page, columns} = await showThemed(
    '::::columns\n:::column\nA\n\nB\n:::\n:::column\n- C\n- D\n:::\n' +
      ':::column{style="margin-top: 7px"}\nE\n:::\n::::',
    `${starlight} :root {--md-columns-gap: 50px}`
  )
  expect(await styles(page, 'p + p, li + li', 'margin-top')).toEqual(['19px', '19px'])
  expect(columns.map(({top}) => top - columns[0].top)).toEqual([0, 0, 7])
  expect(columns[1].left - columns[0].right).toBeCloseTo(50, 1)
})

test('a script before the first block of a column does not lower it', async () => {
  const {page, region} = await showThemed(blocks.columns, themes['every sibling'])
  await page.$eval('.md-column', (column) => column.prepend(document.createElement('script')))
  expect((await boxes(page, '.md-column p')).map(({top}) => top - region.top)).toEqual([0, 0, 0])
})

test("a folding admonition drops the theme's chevron, and a fold keeps it", async () => {
  const {page} = await showThemed(
    `${blocks['folding admonition']}\n\n${blocks.fold}`,
    '.content summary {display: block} .content summary::before {content: "v"}'
  )
  expect(await styles(page, 'summary', 'content', '::before')).toEqual(['none', '"v"'])
})

test('a table that the theme makes a block is centred, and scrolls if it is wide', async () => {
  const {page, columns} = await showThemed(
    markerRegion('Alignment: center', [
      '| A |\n|---|',
      `|${' Wide |'.repeat(40)}\n|${'-|'.repeat(40)}`
    ]),
    '.content table {display: block; overflow: auto}'
  )
  const [cell] = await boxes(page, 'th')
  expect(cell.left - columns[0].left).toBeCloseTo(columns[0].right - cell.right, 0)
  expect((await boxes(page, 'table'))[1].right).toBeLessThan(columns[1].right)
})

test('a reset does the same before our sheet and after it', async () => {
  const path = createRequire(import.meta.url).resolve('tailwindcss/preflight.css')
  const reset = `<style>${readFileSync(path, 'utf8')}</style>`
  const note = Object.values(blocks).join('\n\n<!-- -->\n\n')
  const {html} = render(note, {options: {...options, admonitions: {copyButton: true}}})
  const results = []
  for (const text of [reset + html, html + reset]) {
    const {page} = await show(`<div class="content">${text}</div>`, {
      css: ':root{--mdc-copy:block}'
    })
    results.push([await layoutsOf(page), await styles(page, 'input', 'opacity')])
  }
  expect(results[1]).toEqual(results[0])
})

test("our titles do not get the icon of a theme's own admonitions", async () => {
  const {page} = await showThemed(
    blocks.admonition,
    '.admonition .admonition-title::before {content: "i"}'
  )
  expect(await styles(page, '.admonition-title', 'content', '::before')).toEqual(['none'])
})
