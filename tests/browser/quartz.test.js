import quartzColumns from 'quartz-columns'
import {expect, test} from 'vitest'
import {
  boxes,
  scrollsSideways,
  sideBySide,
  stacked,
  styles,
  useBrowser
} from '../support/browser.js'
import {renderOnQuartz} from '../support/quartz.js'

const {show} = useBrowser()

/** What Quartz's own sheet does to the elements in our blocks. */
const quartzLike = `@layer quartz-base {
  :root {--darkgray: #4e4e4e; --dark: #2b2b2b}
  body, p, li, td {color: var(--darkgray)}
  h2 {color: var(--dark)}
  input[type=checkbox] {appearance: none; width: 16px; height: 16px; margin-left: -1.4rem}
  input[type=checkbox]:checked::after {content: ""; display: block}
}`
const css = quartzLike + quartzColumns().externalResources({}).css[0].content

const showOnQuartz = async (markdown, setup) =>
  show((await renderOnQuartz(markdown)).html, {...setup, css})

test('columns stand side by side, and stack on a phone', async () => {
  const note = '%% col-start %%\n%% col-break:30 %%\nOak\n%% col-break:70 %%\nAsh\n%% col-end %%'
  const {columns} = await showOnQuartz(note)
  expect(sideBySide(columns)).toBe(true)
  expect(columns[1].width / columns[0].width).toBeCloseTo(7 / 3, 1)
  const phone = await showOnQuartz(note, {viewport: 375})
  expect(stacked(phone.columns)).toBe(true)
  expect(await scrollsSideways(phone.page)).toBe(false)
})

test('a tree table folds, and its arrow has no tick', async () => {
  const {page} = await showOnQuartz('[lt]\n- Trees | 2\n  - Oak | 1\n- [ ] Task')
  await page.getByLabel('Fold Trees').click()
  expect(await page.getByText('Oak').isVisible()).toBe(false)
  expect(await styles(page, '.mdc-twist', 'display', '::after')).toEqual(['none'])
  await page.getByLabel('Fold Trees').click()
  expect(await page.getByText('Oak').isVisible()).toBe(true)
})

test("a column's colour reaches its text, and other text keeps Quartz's", async () => {
  const {page} = await showOnQuartz(
    '::::columns\n:::column{background=#000033}\n## A\nB\n:::\n:::column\n## C\n:::\n::::'
  )
  const [own] = await styles(page, '.md-column', 'color')
  expect(own).not.toBe('rgb(78, 78, 78)')
  expect(await styles(page, 'h2, p', 'color')).toEqual([own, own, 'rgb(43, 43, 43)'])
})

test.each(['!!! info inline end\n    A\n\n    B\n\n    C', '> [!info|float-right] A\n> B\n>\n> C'])(
  'a box ends at the float %j, and columns start below it',
  async (floating) => {
    const {page} = await showOnQuartz(
      `${floating}\n\n> D\n\n::: columns\nE\n::column-break\nF\n:::`
    )
    const [float, quote, region] = await boxes(page, '.mdc-float, blockquote, .md-columns')
    expect(quote.right).toBeLessThanOrEqual(float.left)
    expect(region.top).toBeGreaterThanOrEqual(float.bottom)
  }
)
