import {readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, onTestFinished, test} from 'vitest'
import {boxes, scrollsSideways, sideBySide, styles} from '../support/browser.js'
import {shell} from '../support/shell.js'
import {installExample, testColumns, testThemeSwitch, useSite} from './site.js'

const folder = installExample('starlight')

/** For each match, how many different tops its `parts` have. */
function topsIn(page, selector, parts) {
  return page.$$eval(
    selector,
    (all, query) =>
      all.map(
        (parent) =>
          new Set(Array.from(parent.querySelectorAll(query), (part) => part.offsetTop)).size
      ),
    parts
  )
}

/** Expressive Code, if it runs after us, drops our `tabindex` and sets its own in the browser. */
function htmlOf(path) {
  return readFileSync(path, 'utf8').replace(/(<pre[^>]*) tabindex="0"/g, '$1')
}

describe('examples/starlight', () => {
  const open = useSite(folder, 'npm run build', 'dist')
  testColumns(open, '/', 3)
  testColumns(open, '/components/', 2)

  test('the columns of the showcase have level tops', async () => {
    const page = await open('/showcase/', 1400)
    const margins = await styles(page, '.md-column', 'margin-top')
    expect(margins.length).toBeGreaterThan(30)
    expect(new Set(margins)).toEqual(new Set(['0px']))
    expect(sideBySide(await boxes(page, '#tonight, #tides, #moon'))).toBe(true)
    expect(await scrollsSideways(await open('/showcase/', 375))).toBe(false)
  })

  test('tabs, cards, timelines, trees and diagrams line up', async () => {
    const page = await open('/showcase/', 1400)
    expect(await topsIn(page, '.md-tabs', ':scope > .md-tab')).toEqual([1, 1, 1])
    expect(await topsIn(page, '.md-cards', '.md-card')).toEqual([1])
    expect(await topsIn(page, '.md-timeline > li', ':scope > div')).toEqual([1, 1, 1])
    const parts = '.mdc-name, .mdc-entry svg, .mdc-branches, .mdc-branch, .mdc-node'
    for (const side of ['margin-top', 'margin-bottom'])
      expect(new Set(await styles(page, parts, side))).toEqual(new Set(['0px']))
  })

  test('what folds has one chevron, and a title fills its admonition', async () => {
    const page = await open('/showcase/')
    expect(await styles(page, 'summary.admonition-title', 'content', '::before')).toEqual(
      Array(3).fill('none')
    )
    // Starlight's own, in place of the marker of a list item.
    expect(await styles(page, '.md-fold > summary', 'content', '::before')).toEqual(['""'])
    expect(await styles(page, '.md-fold > summary', 'display')).toEqual(['block'])
    const [whole, title, content] = await boxes(page, '.admonition[open], .admonition[open] > *')
    expect([title.left - whole.left, content.top - title.bottom]).toEqual([4, 0])
  })

  test('a table is centred in a centred column', async () => {
    const page = await open('/showcase/', 1600)
    const [column, row] = await boxes(page, '.md-column:has(#tides), .md-column thead tr')
    expect(row.left - column.left).toBeCloseTo(column.right - row.right, 0)
  })

  test("asides stay Starlight's, in columns too", async () => {
    const page = await open('/')
    expect(await page.locator('.starlight-aside__title').allTextContents()).toEqual([
      'Before you go',
      'Note',
      'Best view',
      'Soft mud',
      'Danger',
      'Seals'
    ])
    expect(await page.locator('.md-column > .starlight-aside').count()).toBe(5)
    expect(await page.locator('.admonition-title').allTextContents()).toEqual(['Dogs'])
  })

  test("a column holds the site's own Markdown, spaced as the site spaces it", async () => {
    const page = await open('/', 1400)
    expect(await page.innerText('.md-column p')).toBe(
      'The ferry leaves at 12:30 and takes “ten minutes”.'
    )
    expect(await styles(page, '.md-column > p + p, .md-column li + li', 'margin-top')).toEqual([
      '16px',
      '4px'
    ])
    expect(await page.innerText('.md-column .expressive-code .title')).toBe('horizon.js')
    expect(await page.locator('.md-column .ec-line.mark').count()).toBe(1)
    expect(await scrollsSideways(page, '.md-column pre')).toBe(true)
    expect(await page.getAttribute('.md-column .sl-anchor-link', 'href')).toBe('#by-ferry')
    // The icon of an anchor is not wide content.
    expect(await page.getAttribute('.md-column:has(#on-foot)', 'tabindex')).toBe(null)
    expect(await page.locator('starlight-toc a').allInnerTexts()).toEqual([
      'Overview',
      'By ferry',
      'On foot'
    ])
    await page.click('.md-column p a')
    await page.waitForURL('**/showcase/')
  })

  test("Starlight's components work in columns, and start level", async () => {
    const page = await open('/components/')
    expect(sideBySide(await boxes(page, '.md-column :is(starlight-tabs, .card)'))).toBe(true)
    await page.getByRole('tab', {name: 'Walk'}).click()
    expect(await page.getByRole('tabpanel').allInnerTexts()).toEqual(['Three hours.'])
    expect(await page.locator('.md-column .starlight-aside__title').allInnerTexts()).toEqual([
      'Café',
      'Soup'
    ])
  })

  testThemeSwitch(open, '/showcase/', (page, theme) =>
    page.selectOption('header starlight-theme-select select', theme)
  )

  test('listed before Starlight, the integration gives the same pages', async () => {
    const config = join(folder, 'reversed.config.js')
    const output = join(folder, '.cache/reversed')
    onTestFinished(() => {
      for (const path of [config, output]) rmSync(path, {recursive: true, force: true})
    })
    writeFileSync(
      config,
      "import site from './astro.config.js'\n" +
        "export default {integrations: site.integrations.toReversed(), outDir: '.cache/reversed'}\n"
    )
    await shell('npm run build -- --config reversed.config.js', folder)
    for (const page of ['index.html', 'components/index.html', 'showcase/index.html'])
      expect(htmlOf(join(output, page))).toBe(htmlOf(join(folder, 'dist', page)))
  })
})
