import {expect, test} from 'vitest'
import {
  boxes,
  chromiumTest,
  scrollsSideways,
  sideBySide,
  stacked,
  useBrowser
} from '../support/browser.js'
import {directiveRegion, markerRegion} from '../support/regions.js'

const {showMarkdown} = useBrowser()
const four = ['A', 'B', 'C', 'D']

test.each(['', 'widths="10% 20%"', 'widths="600px 600px"', 'gap="1em 3em"', 'rule=on border=on'])(
  'on a phone, columns stack in order at full width: %s',
  async (attributes) => {
    const {page, columns} = await showMarkdown(directiveRegion(attributes, four), {viewport: 375})
    expect(stacked(columns)).toBe(true)
    expect(columns.map(({left, width}) => [left, width])).toEqual(Array(4).fill([0, 375]))
    expect(await scrollsSideways(page)).toBe(false)
  }
)

test('in a 720 px article, four columns and nested ones stay side by side', async () => {
  expect(sideBySide((await showMarkdown(markerRegion([], four), {width: 720})).columns)).toBe(true)
  const {page} = await showMarkdown(markerRegion('Col Size: [60%, 40%]', [markerRegion([]), 'C']), {
    width: 720
  })
  expect(sideBySide(await boxes(page, '.md-column .md-column'))).toBe(true)
})

test.each([
  ['stack-below=never', {viewport: 375}, sideBySide],
  ['stack-below=always', {}, stacked],
  ['stack-below=800px', {width: 799}, stacked],
  ['stack-below=800px', {width: 801}, sideBySide],
  ['', {width: 700, css: 'html{--md-columns-stack-below:50rem}'}, stacked],
  ['', {viewport: 375, css: 'html{--md-columns-stack-below:0px}'}, sideBySide],
  ['', {width: 240}, stacked]
])('the threshold: %s %j', async (attributes, setup, isAsExpected) => {
  expect(isAsExpected((await showMarkdown(directiveRegion(attributes), setup)).columns)).toBe(true)
})

test("a nested region does not take the outer one's threshold", async () => {
  const input = directiveRegion('stack-below=never', [directiveRegion(''), 'C'])
  const {page} = await showMarkdown(input, {viewport: 375})
  expect(stacked(await boxes(page, '.md-column .md-column'))).toBe(true)
})

chromiumTest.each(['', 'stack-below=60rem', 'widths="300px 300px"', 'max-height=1em'])(
  'in print, columns stay side by side and whole: %s',
  async (attributes) => {
    const {page} = await showMarkdown(directiveRegion(attributes, ['A\n\nB', 'C']), {viewport: 500})
    await page.emulateMedia({media: 'print'})
    const columns = await boxes(page, '.md-column')
    expect(sideBySide(columns)).toBe(true)
    expect(columns[1].right).toBeLessThanOrEqual(500)
    expect(columns[0].height).toBeGreaterThan(40)
  }
)
