import {readFileSync} from 'node:fs'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {nodesOf} from '../support/docs.js'
import {outline, select} from '../support/html.js'
import {parse, render, renderMdx} from '../support/render.js'

const setup = {options: {anyBlock: true, admonitions: true}}
const list = '- A\n  - a\n- B\n  - b'

/** Each selector, with the same words. Where the range is no outline, a first step makes it one. */
const selectors = {
  list: (step) => `[${step}]\n${list}`,
  'numbered list': (step) => `[${step}]\n1. A\n   1. a\n2. B\n   1. b`,
  heading: (step) => `[${step}]\n## A\n### a\n## B\n### b`,
  code: (step) => `[X|${step}]\n~~~\n${list}\n~~~`,
  quote: (step) => `[X|${step}]\n${list.replace(/^/gm, '> ')}`,
  table: (step) => `[addList|slice(0, 1)|add(- a, 1)|add(- B b, 2)|${step}]\n| A |\n|---|`,
  container: (step) => `::: ${step}\n${list}\n:::`,
  'container with markers': (step) => `::: ${step}\n@tab A\na\n@tab B\nb\n:::`,
  fence: (step) => `\`\`\`anyblock\n[${step}]\n${list}\n\`\`\``
}

const outputs = {
  tabs: '.md-tabs > .md-tab-panel',
  col: '.md-columns > .md-column',
  card: '.md-cards > .md-card',
  timeline: 'ol.md-timeline > li',
  table: 'tbody td',
  list2table: 'tbody td',
  fakeList: '.mdc-listed td',
  list2ut: 'tbody td',
  list2c2t: 'tbody td',
  lt: 'table.md-tree',
  list: 'table.md-tree',
  dir: 'table.md-tree svg',
  flow: 'div.md-tree li',
  mindmap: 'div.md-tree li',
  markmap: 'div.md-tree li',
  wbs: 'div.md-tree li',
  node: 'div.md-tree li',
  list2pumlActivityDiagram: 'div.md-tree ol li',
  'addStyle( color: red )': '[style*="color:red"]',
  list2astreeH: 'pre',
  'list2table|trs': 'tbody td',
  'list2table|exTable|strictTable|width(20)': 'col',
  title2list: 'ul',
  'listroot(*)': 'ul',
  'code()': 'pre',
  addQuote: 'blockquote',
  tip: '.admonition-tip',
  text: '.mdc-plain',
  'md|#*': 'figcaption',
  fold: 'details',
  scroll: '.mdc-window',
  overfold: '.mdc-clip',
  'addDiv(box)': 'div.box'
}

describe.each(Object.entries(selectors))('the %s selector', (_, write) => {
  test.each(Object.entries(outputs))('feeds %s', (step, selector) => {
    const {html, messages} = render(`${write(step)}\n`, setup)
    expect(messages).toEqual([])
    expect(select(selector, html)).not.toEqual([])
    expect(
      outline(html)
        .match(/\b[ab]\b/gi)
        .sort()
    ).toEqual(['A', 'B', 'a', 'b'])
  })
})

describe('the docs', () => {
  const stepsOf = (table, columns) =>
    table.children
      .slice(1)
      .flatMap(({children}) => children.slice(0, columns).flatMap((cell) => cell.children))
      .flatMap(({type, value}) => (type === 'inlineCode' ? value : []))
  const tables = nodesOf('docs/any-block.md', 'table').filter(
    ({children}) => children[0].children[0].children[0].value === 'Step'
  )
  const isKnown = (step) =>
    !render(`[md|${step}]\n> A`, setup).messages.some(({ruleId}) => ruleId === 'unknown-step')

  test('list steps that exist', () => {
    const steps = [stepsOf(tables[0], 2), stepsOf(tables[1], 1), stepsOf(tables[2], 1)].flat()
    expect(steps.length).toBeGreaterThan(150)
    expect(steps.filter((step) => !isKnown(step))).toEqual([])
  })

  test('list steps that do not', () => {
    expect(stepsOf(tables[3], 1).filter(isKnown)).toEqual([])
  })
})

test('text in a cell has its place in the source', () => {
  const input =
    'Intro\n\n> [table]\n> - one | **two**\n>\t- three\n>\t  four\n\n::: tabs\n@tab five\nsix\n:::\n'
  const places = []
  visit(parse(input, setup).tree, 'text', ({position: {start, end}}) => {
    places.push(input.slice(start.offset, end.offset))
  })
  expect(places).toEqual(['Intro', 'one', 'two', 'three\n>\t  four', 'five', 'six'])
})

test('the tabs of code survive a list that is indented with tabs', () => {
  const {html} = render('[tabs]\n- A\n\t```make\n\tall:\n\t\tcc\n\t```\n', setup)
  expect(html).toContain('>all:\n\tcc\n<')
})

test('an MDX error in a cell names its own line', () => {
  expect(() => renderMdx('One\n\n[table]\n- A\n- B | {1 +}\n', setup)).toThrow(
    expect.objectContaining({line: 5})
  )
})

test('an alias that loops is named', () => {
  const options = {anyBlock: {aliases: {wide: 'table|tall', tall: 'wide'}}}
  expect(() => render('A', {options})).toThrow(/`wide` loops: wide → tall → wide/)
})

test.each([
  [{aliases: {a: 1}}, 'anyBlock.aliases.a'],
  [{aliases: {'/(/': 'a'}}, 'is no pattern'],
  [{diagram: 'mermaid'}, 'did you mean `diagrams`'],
  ['yes', '`anyBlock` must be']
])('a wrong option names itself: %j', (anyBlock, reason) => {
  expect(() => render('A', {options: {anyBlock}})).toThrow(reason)
})

test('a page gets only the CSS of its blocks, and loads nothing', () => {
  const {html} = render(`[tabs]\n${list}`, setup)
  expect(html).not.toMatch(/md-cards|md-table|md-columns\)|mdc-diagram/)
  const showcase = readFileSync(new URL('../../examples/showcase.md', import.meta.url), 'utf8')
  const blocks = showcase.slice(showcase.indexOf('## Blocks from lists'))
  expect(render(blocks, setup).html).not.toMatch(/<script|src=|url\(|https?:|data-md-/)
})
