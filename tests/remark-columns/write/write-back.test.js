import {readFileSync} from 'node:fs'
import {format} from 'prettier'
import remarkColumns, {column, columns} from 'remark-columns'
import remarkDirective from 'remark-directive'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {cases} from '../../support/cases.js'
import {outline} from '../../support/html.js'
import {parse, render, writeBack} from '../../support/render.js'

const all = {admonitions: true, anyBlock: true}
const showcase = readFileSync(new URL('../../../examples/showcase.md', import.meta.url), 'utf8')
const paragraph = (value) => ({type: 'paragraph', children: [{type: 'text', value}]})
const stringify = (children, options) =>
  unified().use(remarkColumns, options).use(remarkStringify).stringify({type: 'root', children})
const syntaxesOf = (markdown, options) => {
  const names = []
  visit(parse(markdown, {options}).tree, ['columns', 'admonition'], ({syntax}) => {
    names.push(syntax)
  })
  return names
}

const notes = [
  {name: 'the showcase', input: showcase, options: all},
  ...cases.filter(({fatal, with: extras}) => !fatal && !extras)
]

test.each(notes)(
  '$name is written back as the same page, in its own syntax',
  ({input, options}) => {
    const text = input.replaceAll('\r', '')
    const written = writeBack(text, {options})
    expect(render(written, {options}).html).toBe(render(text, {options}).html)
    expect(syntaxesOf(written, options)).toEqual(syntaxesOf(text, options))
    expect(writeBack(written, {options})).toBe(written)
  }
)

test.each([
  ['hidden text', '%% col-start:moc:x %%\n\nHidden\n\n%% col-break %%\n\nA\n\n%% col-end %%\n'],
  ["a callout's title", '> [!multi-column|x] Hidden\n>\n> > [!note|wide-2]\n> > A\n>\n> B\n'],
  [
    "Obsidian's words, comments and unknown settings",
    '--- start-multi-column: a\n```column-settings\n# Why\nLargest Column: left\nBordr: on\n```\n\nA\n\n--- column-break ---\n\nB\n\n--- end-multi-column\n'
  ],
  [
    'the breaks and regions of a reflow',
    '---\nMulti-Column Markdown:\n  - Column Size: [30%, 70%]\n---\n\nA\n\n\\columnbreak\n\n::::columns\n\nB\n\n::column-break\n\nC\n\n::::\n'
  ],
  ['a flow that was split', '::::columns{widths="2 1"}\n\n1. A\n2. B\n3. C\n4. D\n\n::::\n'],
  [
    'an image directly under a marker',
    '> [!col]\n> <img src="a.png">\n>\n> > [!blank]\n> > <img src="b.png">\n'
  ],
  ["someone else's fence", '::: note\nA\n:::\n']
])('it keeps %s', (_, markdown) => {
  expect(writeBack(markdown, {options: {admonitions: true}})).toBe(markdown)
})

test('plain remark-directive reads the directive form, also after Prettier', async () => {
  const input =
    '%% col-start %%\n%% col-break:30 %%\n!tip: *A*\n- a\n%% col-break %%\n::: columns\nB\n\\columnbreak\n- C\n:::\n%% col-end %%\n'
  const written = writeBack(input, {options: {writeAs: 'directive'}})
  const shape = ({name, children}) => (name ? {[name]: children.flatMap(shape)} : [])
  for (const text of [written, await format(written, {parser: 'markdown'})]) {
    expect(unified().use(remarkParse).use(remarkDirective).parse(text).children.map(shape)).toEqual(
      [{columns: [{column: []}, {column: [{columns: [{column: []}, {column: []}]}]}]}]
    )
    expect(render(text).html).toBe(render(input).html)
  }
})

test("a directive's fence grows round a region", () => {
  const input = ':::::note\n::::columns\n:::column\nA\n:::\n::::\nB\n:::::\n'
  for (const setup of [{before: [remarkDirective]}, {after: [remarkDirective]}])
    expect(render(writeBack(input, setup), setup).html).toBe(render(input, setup).html)
})

test('MDX in a column is written back', () => {
  const input =
    '<Box>\n  :::: {.columns}\n\n  <A b={1} />\n\n  ::: columnbreak\n  :::\n\n  {2}\n\n  ::::\n</Box>\n'
  expect(writeBack(input, {before: [remarkMdx]})).toBe(input)
})

test.each([
  '::: columns',
  '：：：columns',
  '::column-break',
  '\\columnbreak',
  '=== start-multi-column',
  '%% col-start %%',
  '!!! note',
  '::: tabs'
])('the text %s stays text', (value) => {
  const written = stringify(
    [paragraph(`A\n${value}`), columns([column([paragraph(`${value}\n:::`)]), column()])],
    all
  )
  expect(outline(render(written, {options: all}).html)).toBe(`A ${value} [ ${value} ::: | ]`)
})

test('built nodes are written as directives', () => {
  const region = columns({gap: ['2rem']}, [column({width: '40%'}, [paragraph('A')]), column()])
  expect(stringify([region])).toBe(
    '::::columns{gap="2rem"}\n\n:::column{width="40%"}\n\nA\n\n:::\n\n:::column\n\n:::\n\n::::\n'
  )
})

test.each([
  [
    {width: '30%'},
    /^--- start-multi-column: a\n.*\nNumber of Columns: 2\nColumn Size: \[30%, 70%\]\n```/
  ],
  [{background: 'red'}, /^::::columns\{region-id="a".*\n\n:::column\{background="red"\}/]
])('a setting that a plugin changed is written: %j', (change, expected) => {
  const edit = () => (tree) => {
    Object.assign(tree.children[0].children[0], change)
  }
  const input = '--- start-multi-column: a\nA\n--- column-break ---\nB\n--- end-multi-column\n'
  expect(writeBack(input, {after: [edit]})).toMatch(expected)
})

describe.each([
  ['alike', 'Number of Columns: 2'],
  ['split into rows', 'Column Size: [30%, 70%]\n  - Column Height: 40px']
])('a reflow whose columns are %s', (_, settings) => {
  const region = '::::columns\n\nB\n\n::column-break\n\nC\n\n::::'
  const quoted = region.replace(/[BC]/g, '$&2').replace(/^/gm, '> ').replace(/ $/gm, '')
  const input = `---\nMulti-Column Markdown:\n  - ${settings}\n---\n\nA\n\n1. a\n2. b\n3. c\n\n${region}\n\n${quoted}\n\nD\n`
  const after = (change) => ({after: [() => change]})
  const atParagraph = (value, change) => (tree) =>
    visit(tree, 'paragraph', (node, index, parent) => {
      if (node.children[0].value === value) parent.children.splice(index, 1, ...change(node))
    })

  test.each(['A', 'B', 'C', 'C2', 'D'])('is written with %s replaced', (value) => {
    const replace = atParagraph(value, () => [paragraph('New')])
    expect(writeBack(input, after(replace))).toBe(
      input.replace(new RegExp(`\\b${value}$`, 'm'), 'New')
    )
  })

  test('is written with a block added, or taken out', () => {
    const add = atParagraph('B', (node) => [node, paragraph('New')])
    expect(writeBack(input, after(add))).toBe(input.replace('\nB\n', '\nB\n\nNew\n'))
    expect(writeBack(input, after(atParagraph('D', () => [])))).toBe(input.replace('\nD\n', ''))
  })

  test('is written with what is edited in a clone', () => {
    const edit = (tree) => {
      const clone = JSON.parse(JSON.stringify(tree))
      visit(clone, 'text', (node) => {
        node.value = node.value.replace('C', 'New')
      })
      return clone
    }
    expect(writeBack(input, after(edit))).toBe(input.replace(/C(?=2?$)/gm, 'New'))
  })
})

test.each(['before', 'after'])("another extension's handlers work %s ours", (order) => {
  function signed() {
    this.data().toMarkdownExtensions.push({
      handlers: {
        root: (node, _, state, info) => `${state.containerFlow(node, info)}\n\nSigned`,
        paragraph: (node, _, state, info) => `${state.containerPhrasing(node, info)}\nSeen`
      }
    })
  }
  expect(writeBack('\\::: columns\n', {[order]: [signed]})).toBe('\\::: columns\nSeen\n\nSigned\n')
})

test('a callout with no body keeps its fold sign', () => {
  expect(writeBack('> [!bug]- Title\n', {options: all})).toBe('> [!bug]- Title\n')
})
