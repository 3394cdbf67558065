import {expect, test} from 'vitest'
import {boxes, chromiumTest, scrollsSideways, useBrowser} from '../support/browser.js'

const {showMarkdown} = useBrowser()
const show = async (markdown, setup) =>
  (await showMarkdown(markdown, {options: {anyBlock: true}, ...setup})).page
const words = async (page) =>
  // biome-ignore lint/performance/useDomNodeTextContent: only the text that shows counts.
  (await page.$eval('main', (main) => main.innerText)).match(/\b[a-z]\d\b/g)?.join(' ')

const [firstSet, secondSet, innerSet] = [
  'main > div:nth-of-type(1) > .md-tabs',
  'main > div:nth-of-type(2) > .md-tabs',
  '.md-tabs .md-tabs'
]
const clickTab = (page, set, place) => page.click(`${set} > label:nth-of-type(${place})`)

const tabs = `
::: tabs
@tab One
a1

[tabs]
- Inner | b1
- Other | b2

@tab Two
a2
:::

::: tabs
@tab One
c1
@tab:active Two
c2
:::
`

test('each set of tabs switches on its own, by mouse', async () => {
  const page = await show(tabs)
  expect(await words(page)).toBe('a1 b1 c2')
  await clickTab(page, innerSet, 2)
  await clickTab(page, secondSet, 1)
  expect(await words(page)).toBe('a1 b2 c1')
  await clickTab(page, firstSet, 2)
  expect(await words(page)).toBe('a2 c1')
  await clickTab(page, firstSet, 1)
  expect(await words(page)).toBe('a1 b2 c1')
})

test('tabs switch by keyboard', async () => {
  const page = await show(tabs)
  for (const key of ['Tab', 'Tab', 'ArrowRight']) await page.keyboard.press(key)
  expect(await words(page)).toBe('a1 b2 c2')
  for (const key of ['Shift+Tab', 'ArrowRight']) await page.keyboard.press(key)
  expect(await words(page)).toBe('a2 c2')
})

chromiumTest('all tabs print, whichever is open', async () => {
  const page = await show(tabs)
  await clickTab(page, firstSet, 2)
  await page.emulateMedia({media: 'print'})
  expect(await words(page)).toBe('a1 b1 b2 a2 c1 c2')
})

test('a row folds its descendants and no others', async () => {
  const page = await show('[lt]\n- a1\n  - b1\n    - c1\n  - b2\n    - c2\n- a2\n  - b3\n')
  await page.click('[aria-label="Fold b1"]')
  expect(await words(page)).toBe('a1 b1 b2 c2 a2 b3')
  for (const key of ['Shift+Tab', 'Space']) await page.keyboard.press(key)
  expect(await words(page)).toBe('a1 a2 b3')
})

test('a fold opens by keyboard', async () => {
  const page = await show('[fold]\n- a1\n')
  expect(await words(page)).toBeUndefined()
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
  expect(await words(page)).toBe('a1')
})

test('overfold opens by keyboard, and offers nothing on a short block', async () => {
  const page = await show(`[overfold(100)]\n${'- a1\n'.repeat(20)}\n[overfold(100)]\n- a2\n`)
  const [long, short] = await boxes(page, '.mdc-clip')
  const [, spare] = await boxes(page, '.mdc-more')
  expect(long.height).toBe(100)
  expect(spare.top).toBeGreaterThan(short.bottom)
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key)
  expect((await boxes(page, '.mdc-clip'))[0].height).toBeGreaterThan(300)
})

test.each([
  ['card', 1000, 4],
  ['card|addClass(ab-col2)', 1000, 2],
  ['card|addClass(ab-col6)', 1000, 6],
  ['card', 340, 1]
])('[%s] at %i px has %i in a row', async (command, width, count) => {
  const cards = await boxes(await show(`[${command}]\n${'- A\n'.repeat(8)}`, {width}), '.md-card')
  expect(cards.filter(({top}) => top === cards[0].top)).toHaveLength(count)
})

test.each(['table', 'lt', 'dir', 'flow', 'wbs', 'tabs', 'card', 'timeline'])(
  'a wide [%s] does not widen a phone page',
  async (step) => {
    const row = `- ${Array(14).fill('Supercalifragilistic'.repeat(3)).join(' | ')}\n`
    expect(await scrollsSideways(await show(`[${step}]\n${row}${row}`, {viewport: 375}))).toBe(
      false
    )
  }
)
