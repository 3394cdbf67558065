import {check, convert, fix, foldAdmonitions} from 'remark-columns/edit'
import {expect, test} from 'vitest'
import {select} from '../support/html.js'
import {render} from '../support/render.js'

const setup = {options: {anyBlock: true}}
const drawJson = (json) => render(`[json2pumlJson]\n~~~\n${json}\n~~~\n`, setup)

test.each([
  ...['{}', '[[], {"": -1.5e3}]', '"a\\"b"', '{"__proto__": 1, "__proto__": 2}', ''],
  ...['[1,]', '[,1]', '{"a"}', '{a: 1}', '{1: 1}', '[01]', '"a', '[1] 2', '[1}', '"\\x"', '[tru]']
])('%j is drawn only if JSON.parse reads it', (json) => {
  let rules = []
  try {
    JSON.parse(json)
  } catch {
    rules = ['bad-json']
  }
  expect(drawJson(json).messages.map(({ruleId}) => ruleId)).toEqual(rules)
})

test.each([
  ['deep', '['.repeat(50_000) + ']'.repeat(50_000)],
  ['long', JSON.stringify(Array(50_000).fill(1))]
])('JSON that is too %s stays code', (_, json) => {
  const {html, messages} = drawJson(json)
  expect(messages).toMatchObject([{ruleId: 'bad-json', line: 3}])
  expect(html).toContain(json)
  expect(select('li', html)).toEqual([])
})

test('check sees a step that we lack', () => {
  expect(check('A\n\n[list2json]\n\n- B\n')).toMatchObject([{ruleId: 'unknown-step', line: 3}])
})

const demo = (text) => `:::::: abDemo\n\n${text}\n::::::\n`

test('convert leaves the regions of a demo as they are written', () => {
  const region = '> [!col]\n>\n> A\n>\n> B\n'
  const converted = convert(region, {to: 'pandoc'}).value
  expect(converted).not.toBe(region)
  expect(convert(`${demo(region)}\n${region}`, {to: 'pandoc'}).value).toBe(
    `${demo(region)}\n${converted}`
  )
})

test('a demo does not keep the rest of a note from being fixed', () => {
  const sample = demo('[table]\n- A\n\n::: columns\n::: column\nB\n:::\n:::\n')
  const open = '::: columns\n::: column\nC\n:::\n'
  expect(fix(`${sample}\n${open}`).value).toBe(`${sample}\n${fix(open).value}`)
})

test('an admonition in a demo is folded once, though it is shown twice', () => {
  const fold = (text) => foldAdmonitions(text, {collapse: 'closed'}).value
  expect(fold(demo('```ad-note\nA\n```\n'))).toBe(demo('```ad-note\ncollapse: closed\nA\n```\n'))
})

test('forks that never end count towards the limit on depth', () => {
  const forks = (indent) => `${indent}- fork\n`.repeat(40)
  const markdown = `[list2pumlActivityDiagram]\n${forks('')}- A\n${forks('  ')}`
  expect(() => render(markdown, setup)).toThrow('limit of 64 deep')
})
