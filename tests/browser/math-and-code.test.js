import {expect, test} from 'vitest'
import {axeViolations, boxes, scrollsSideways, styles, useBrowser} from '../support/browser.js'
import {run} from '../support/cli.js'

const {show} = useBrowser()
const tex = String.raw

async function showNote(input, setup) {
  const {stdout, stderr} = run(['render'], {input: `# Note\n\n${input}`})
  expect(stderr).toBe('')
  const {page} = await show(stdout, setup)
  await page.evaluate(() => document.fonts.ready)
  return page
}

test.each(['pmatrix', 'bmatrix', 'Bmatrix', 'vmatrix', 'Vmatrix'])(
  'the brackets of a %s are as tall as it is',
  async (name) => {
    const page = await showNote(tex`$$\begin{${name}} 1 \\ 2 \\ 3 \\ 4 \\ 5 \end{${name}}$$`)
    const [matrix] = await boxes(page, 'mtable')
    const brackets = await boxes(page, 'mo')
    expect(brackets).toHaveLength(2)
    for (const {height} of brackets) expect(height).toBeGreaterThan(matrix.height * 0.9)
  }
)

test('long math scrolls or wraps, and does not widen the page', async () => {
  const sum = Array.from({length: 30}, (_, index) => `x_{${index}}`).join(' + ')
  const long = tex`$$${sum}$$ and $${sum}$ and $\frac{${sum}}{2}$ and $$${sum} \tag{1}$$`
  const columns = `::: columns\n::: column\n${long}\n:::\n::: column\n- ${long}\n:::\n:::`
  const note = [long, `1. - ${long}`, `> [!note]\n> ${long}`, columns].join('\n\n')
  const page = await showNote(note, {viewport: 375})
  expect(await scrollsSideways(page)).toBe(false)
  const formulas = await boxes(page, 'math')
  const starts = await boxes(page, 'math > :first-child')
  expect(formulas).toHaveLength(20)
  for (const [index, {left, right}] of formulas.entries()) {
    expect(right).toBeLessThan(375)
    // Nobody can scroll to what overflows on the left.
    expect(starts[index].left).toBeGreaterThanOrEqual(left)
  }
  expect(await axeViolations(page)).toEqual([])
})

test('short math has no scroll bar', async () => {
  const page = await showNote(tex`$f$ $f'$ $\hat f$ $\vec{V}$ $\sqrt{x}$ $\int_0^1$ $\cancel{x}$`)
  const overflows = await page.$$eval('math', (all) =>
    all.filter((math) => math.scrollWidth > math.clientWidth).map((math) => math.textContent)
  )
  expect(overflows).toEqual([])
})

test.each([false, true])('tokens are legible, also in admonitions (dark: %s)', async (dark) => {
  const code = ['```python', '# note', `def run(count=10): print(f"is {len('ab') + 20}")`, '```']
  const types = ['note', 'tip', 'success', 'warning', 'danger', 'example', 'quote']
  const admonitions = types.map((type) => [`[!${type}]`, ...code].map((line) => `> ${line}`))
  const note = [code, ...admonitions].map((lines) => lines.join('\n')).join('\n\n')
  const page = await showNote(note, {dark})
  expect(new Set(await styles(page, 'pre span', 'color')).size).toBeGreaterThanOrEqual(6)
  expect(await axeViolations(page)).toEqual([])
})
