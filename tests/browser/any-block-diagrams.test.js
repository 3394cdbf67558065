import {expect, test} from 'vitest'
import {axeViolations, chromiumTest, scrollsSideways, useBrowser} from '../support/browser.js'

const {showMarkdown} = useBrowser()
const show = async (markdown, setup) =>
  (await showMarkdown(markdown, {options: {anyBlock: true}, width: 700, ...setup})).page

/** The box of each node, by its text. */
const nodesOn = (page) =>
  page.$$eval('.mdc-node', (all) =>
    Object.fromEntries(all.map((node) => [node.textContent, node.getBoundingClientRect().toJSON()]))
  )

const activity = `[list2pumlActivityDiagram]
- lane Walker:
  - start
  - if the tide is out:
    - Cross
  - else:
    - while the ferry is away:
      - Wait
  - Arrive
`
const json = '[json2pumlJson]\n~~~\n{"walk": {"stops": ["The hide by the marsh", 7]}}\n~~~\n'
const limbs = Array.from({length: 12}, (_, at) => `  - Package number ${at}\n    - Task ${at}\n`)
const breakdown = `[wbs]\n- Root\n  - Limb\n    - < Left\n      - Under\n    - Right\n${limbs.join('')}`

test('branches stand side by side, and are stacked on a phone', async () => {
  const wide = await nodesOn(await show(activity))
  expect(wide.else.top).toBe(wide['if the tide is out'].top)
  expect(wide.Cross.right).toBeLessThan(wide.Wait.left)
  expect(wide.Arrive.top).toBeGreaterThan(wide.Wait.bottom)
  const narrow = await nodesOn(await show(activity, {viewport: 375}))
  expect(narrow.else.top).toBeGreaterThan(narrow.Cross.bottom)
})

test('a value of JSON stands beside its parent', async () => {
  const nodes = await nodesOn(await show(json, {width: 1000}))
  expect(nodes['1: 7'].left).toBeGreaterThan(nodes['stops []'].right)
})

test('a work breakdown has twigs on both sides of a limb', async () => {
  const {Limb, Left, Under, Right} = await nodesOn(await show(breakdown))
  const middle = Limb.left + Limb.width / 2
  expect(Left.right).toBeLessThan(middle)
  expect(Under.right).toBeLessThan(Left.right)
  expect(Right.left).toBeGreaterThan(middle)
})

test.each([375, 560, 1280])('diagrams fit a window of %i px', async (viewport) => {
  for (const markdown of [activity, breakdown])
    expect(await scrollsSideways(await show(markdown, {viewport}), '.md-tree')).toBe(false)
  expect(await scrollsSideways(await show(json, {viewport}))).toBe(false)
})

chromiumTest.each([false, true])('axe finds no fault (dark: %s)', async (dark) => {
  const markdown = ['# Walk', activity, json, breakdown, '::: abDemo\nA\n:::'].join('\n\n')
  const css = 'html{background:Canvas}'
  expect(await axeViolations(await show(markdown, {dark, css}))).toEqual([])
})
