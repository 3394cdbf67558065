import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import remarkColumns from 'remark-columns'
import {describe, expect, test} from 'vitest'
import {boxes, scrollsSideways, sideBySide, stacked, styles} from '../support/browser.js'
import {installExample, testColumns, testThemeSwitch, useSite} from './site.js'

const folder = installExample('docusaurus')
const sourceOf = (name) => readFileSync(join(folder, 'docs', name), 'utf8')
const distinct = async (...query) => [...new Set(await styles(...query))]

/** For each match, the margins that its content has above and below. */
function slackIn(page, selector) {
  return page.$$eval(selector, (all) =>
    all.flatMap((parent) =>
      [
        ['firstElementChild', 'marginTop'],
        ['lastElementChild', 'marginBottom']
      ].map(([end, side]) => {
        let slack = 0
        for (let child = parent[end]; child?.matches('div, p, ul, ol, li'); child = child[end])
          slack += Number.parseFloat(getComputedStyle(child)[side])
        return slack
      })
    )
  )
}

describe('examples/docusaurus', () => {
  const open = useSite(folder, 'npm run build', 'build')
  testColumns(open, '/', 3)
  testColumns(open, '/notices', 8)

  test("the site's admonitions stay its own, in the columns of every syntax too", async () => {
    const page = await open('/notices')
    const written = Array.from(
      sourceOf('notices.mdx').matchAll(/:::(?!column)(\w+)[[ ]?([^\]\n]*)/g),
      ([, type, title]) => [type, title.replaceAll('*', '') || type]
    )
    const shown = await page.$$eval('.theme-admonition', (all) =>
      all.map(({className, firstChild}) => [
        /theme-admonition-(\w+)/.exec(className)[1],
        firstChild.textContent
      ])
    )
    expect(written).toHaveLength(28)
    expect(shown).toEqual(written)
    expect(await page.locator('.md-column > .theme-admonition').count()).toBe(16)
    expect(await page.locator('.theme-admonition .theme-admonition').count()).toBe(2)
    expect(await page.locator('.admonition-content').allInnerTexts()).toEqual([
      'With a space, it is a container of AnyBlock.'
    ])
  })

  test("columns hold the site's code titles, anchors, links and images", async () => {
    const page = await open('/', 1400)
    expect(await page.innerText('.md-column p')).toBe('The ferry leaves at 12:30. See the tides.')
    expect(await page.innerText('.md-column [class*=codeBlockTitle]')).toBe('horizon.js')
    expect(await page.locator('.md-column .theme-code-block-highlighted-line').count()).toBe(1)
    expect(await scrollsSideways(page, '.md-column pre')).toBe(true)
    const targets = (selector) =>
      page.$$eval(selector, (all) => all.map((link) => link.getAttribute('href')))
    const anchors = ['#ferry', '#on-foot', '#bicycle', '#dog']
    expect(await targets('.table-of-contents a')).toEqual(anchors)
    expect(await targets('.markdown .hash-link')).toEqual(anchors)
    expect(await targets('.markdown p a')).toEqual(['/showcase#tides', '/notices', '/notices'])
    expect(
      await page.$$eval('.md-column img', (all) =>
        all.map((image) => [image.naturalWidth, image.width < 400])
      )
    ).toEqual(Array(2).fill([1200, true]))
    await page.click('.md-column p a')
    await page.waitForSelector('.md-column #tides')
    expect(sideBySide(await boxes(page, '#tonight, #tides, #moon'))).toBe(true)
  })

  test("the site's tabs and details work in columns", async () => {
    const page = await open('/')
    await page.getByRole('tab', {name: 'Walk'}).click()
    expect(await page.getByRole('tabpanel').allInnerTexts()).toEqual(['Three hours.'])
    await page.click('.md-column details.alert summary')
    await page.getByText('At the lifeboat station.').waitFor()
  })

  test('the first and last margins in our blocks are trimmed', async () => {
    const holders = '.md-column, .admonition-content, .mdc-holder, .md-table td'
    expect(new Set(await slackIn(await open('/spacing'), holders))).toEqual(new Set([0]))
  })

  test('a description is the first line of text, unless the front matter has one', async () => {
    const descriptionOf = async (path) =>
      (await open(path)).getAttribute('meta[name=description]', 'content')
    expect(await descriptionOf('/marker-first')).toBe('%% col-start %%')
    expect(await descriptionOf('/described')).toBe('When the tide turns.')
    expect(await descriptionOf('/notices')).toBe('The spit is a nature reserve.')
  })

  test('the showcase has the same text as Markdown and as MDX', async () => {
    const textOf = async (path) => (await open(path)).innerText('.markdown')
    expect(await textOf('/showcase-mdx')).toBe(await textOf('/showcase'))
  })

  describe.each(['/showcase', '/showcase-mdx'])('%s', (path) => {
    test('columns are side by side, and stacked on a phone', async () => {
      const page = await open(path, 1400)
      expect(await page.innerText('.markdown')).not.toMatch(/:::|%%|multi-column|\[!|!!!/)
      expect(await page.locator('.md-column').count()).toBeGreaterThan(30)
      const forecast = '.md-column:has(#tonight, #tides, #moon)'
      expect(sideBySide(await boxes(page, forecast))).toBe(true)
      const phone = await open(path, 375)
      expect(stacked(await boxes(phone, forecast))).toBe(true)
      expect(await scrollsSideways(phone)).toBe(false)
    })

    test('what folds has one box and one arrow, and folds by click and by key', async () => {
      const page = await open(path)
      const folds = await page.locator('.markdown details').all()
      expect(folds).toHaveLength(4)
      expect(await page.locator('.markdown .alert').count()).toBe(0)
      expect(await distinct(page, 'details.admonition', 'border-top-width')).toEqual(['0px'])
      expect(await distinct(page, 'details.admonition', 'padding')).toEqual(['0px'])
      expect(await distinct(page, '.markdown summary', 'content', '::before')).toEqual(['none'])
      // Only a list item has the browser's arrow.
      expect(await distinct(page, 'summary:has(.handle)', 'display')).toEqual(['flex'])
      expect(await styles(page, '.markdown summary:not(:has(.handle))', 'display')).toEqual([
        'list-item'
      ])
      for (const fold of folds) {
        const isShown = () => fold.locator('> div').isVisible()
        const atFirst = await isShown()
        await fold.locator('> summary').click()
        expect(await isShown()).toBe(!atFirst)
        await page.keyboard.press('Enter')
        expect(await isShown()).toBe(atFirst)
      }
    })

    test('tabs switch, tree rows fold, and a clipped list opens', async () => {
      const page = await open(path)
      await page.click('.md-tab:has-text("Winter")')
      expect(await page.getByText('It runs on Sundays only').isVisible()).toBe(true)
      expect(await page.getByText('By the hide').isVisible()).toBe(true)
      await page.click('.mdc-twist')
      expect(await page.getByText('By the hide').isVisible()).toBe(false)
      const [clipped] = await boxes(page, '.mdc-clip')
      await page.click('.mdc-more')
      expect((await boxes(page, '.mdc-clip'))[0].height).toBeGreaterThan(clipped.height + 50)
    })

    test.each([1400, 375])('connectors meet at %i px', async (width) => {
      const page = await open(path, width)
      // A line runs to the edge of its item, so it breaks at any gap between two items.
      const gaps = await page.$$eval('.mdc-branch + li, .mdc-event + li', (all) =>
        all.map((item) => {
          const before = item.previousElementSibling.getBoundingClientRect()
          const {top, left} = item.getBoundingClientRect()
          return Math.abs(top === before.top ? left - before.right : top - before.bottom)
        })
      )
      expect(gaps).toHaveLength(11)
      expect(Math.max(...gaps)).toBeLessThan(0.1)
    })

    test('tables that look like lists have no lines or stripes', async () => {
      const page = await open(path)
      const rows = ':is(.mdc-files, .mdc-listed) tr'
      expect(await distinct(page, rows, 'border-top-width')).toEqual(['0px'])
      expect(await distinct(page, rows, 'background-color')).toEqual(['rgba(0, 0, 0, 0)'])
    })
  })

  testThemeSwitch(open, '/showcase', async (page, theme) => {
    if ((await page.getAttribute('html', 'data-theme')) !== theme)
      await page.getByRole('button', {name: 'Switch between dark and light mode'}).click()
    await page.waitForSelector(`html[data-theme=${theme}]`)
  })
})

describe("Docusaurus's compiler, set up in other ways", () => {
  async function compile(fileContent, {columns, ...options} = {}, list = 'remarkPlugins') {
    const load = createRequire(join(folder, 'package.json'))
    const {DEFAULT_MARKDOWN_CONFIG} = load('@docusaurus/core/lib/server/configValidation.js')
    const {content} = await load('@docusaurus/mdx-loader/lib/utils.js').compileToJSX({
      filePath: join(folder, 'docs/page.md'),
      fileContent,
      frontMatter: {},
      options: {
        admonitions: true,
        markdownConfig: DEFAULT_MARKDOWN_CONFIG,
        [list]: [[remarkColumns, {admonitions: true, anyBlock: true, ...columns}]],
        ...options
      }
    })
    return content
  }

  test.each([
    ['tip', {}, true],
    ['bug', {}, false],
    ['bug', {admonitions: {keywords: ['bug']}}, true],
    ['tip', {admonitions: {keywords: ['bug']}}, true],
    ['tip', {admonitions: {keywords: ['bug'], extendDefaults: false}}, false],
    ['tip', {admonitions: false}, false],
    ['tip', {columns: {anyBlock: {hostContainers: []}}}, false]
  ])("`:::%s` with %j is the site's: %s", async (name, options, isSites) => {
    for (const list of ['remarkPlugins', 'beforeDefaultRemarkPlugins']) {
      const code = await compile(`:::${name}\nText\n:::`, options, list)
      expect(code.includes('_components.admonition')).toBe(isSites)
      expect(code.includes('data-md-admonition')).toBe(!isSites)
    }
  })

  test.each([
    ['[exTable]\n| A | B |\n|---|---|\n| Free | < |', '<'],
    ['::: columns\nIt is <5 miles.\n:::', '<'],
    ['::: {.columns}\nA {rough guess}.\n:::', '{rough']
  ])('in MDX, %j needs a backslash before %s', async (markdown, text) => {
    await expect(compile(markdown)).rejects.toThrow('MDX compilation failed')
    expect(await compile(markdown.replace(text, `\\${text}`))).toContain('data-md-')
  })

  test('in MDX, a heading in a callout takes its id from a comment', async () => {
    await expect(compile('> [!col]\n> ## Tides {#sea}')).rejects.toThrow('MDX compilation failed')
    expect(await compile('> [!col]\n> ## Tides {/* #sea */}')).toContain('id: "sea"')
  })
})
