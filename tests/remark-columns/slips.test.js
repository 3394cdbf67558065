import remarkColumns from 'remark-columns'
import {convert} from 'remark-columns/edit'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {outline, select} from '../support/html.js'
import {parse, render, writeBack} from '../support/render.js'

const starts = {
  markers: ['--- start-multi-column: a\n', '--- end-multi-column\n'],
  fences: ['::: columns\n::: column\n', ':::\n:::\n'],
  comments: ['%% col-start %%\n%% col-break %%\n', '%% col-end %%\n']
}

test.each(Object.entries(starts))(
  'more unclosed %s than the limit stand side by side',
  (_, [start, end]) => {
    const {html, messages} = render(`${start}A\n`.repeat(100) + end.repeat(3))
    expect(select('.md-columns', html)).toHaveLength(100)
    expect(select('.md-columns .md-columns', html)).toHaveLength(3)
    expect(messages).toHaveLength(97)
  }
)

test.each(Object.entries(starts))(
  '%s that do nest fail where they pass the limit',
  (_, [start, end]) => {
    const line = 64 * (start.split('\n').length - 1) + 1
    expect(() => render(start.repeat(100) + end.repeat(100))).toThrow(
      expect.objectContaining({ruleId: 'too-deep', line})
    )
    expect(render(start.repeat(64) + end.repeat(64)).messages).toEqual([])
  }
)

test('the advice for a short fence mends it', () => {
  const [message] = render('```col\nA\n\n```js\nb\n```\n\nAfter').messages
  expect(message.reason).toMatch(/make the outer fence longer, and add a closer/)
  const {html, messages} = render('````col\nA\n\n```js\nb\n```\n````\n\nAfter')
  expect([outline(html), messages]).toEqual(['[ A | b ] After', []])
})

test.each([
  [
    'a comment after a closer',
    ':::: columns\n::: column\nA\n::: <!-- left -->\n::::\n',
    '<!-- left -->'
  ],
  ['a joined line', ':::: columns\n\n::: {.column} Oak *grows* :::\n\n::::\n', 'Oak *grows*'],
  ['attributes on two lines', ':::: {.columns\n  gap=2rem}\nA\n::column-break\nB\n::::\n', 'A'],
  ['lazy lines', '> [!col]\n> A\n>\n> ```py\nif a:\n    b\n> ```\n', '    b']
])('%s is kept by convert and by remark-stringify', (_, markdown, line) => {
  const page = outline(render(markdown).html)
  for (const text of [convert(markdown, {to: 'advanced'}).value, writeBack(markdown)]) {
    expect(text.split('\n').map((own) => own.replace(/^> /, ''))).toContain(line)
    expect(outline(render(text).html)).toBe(page)
  }
})

test("markers are escaped under a paragraph handler in remark-stringify's options", () => {
  const handlers = {paragraph: (node, _, state, info) => state.containerPhrasing(node, info)}
  const processor = unified().use(remarkParse).use(remarkColumns).use(remarkStringify, {handlers})
  expect(String(processor.processSync('\\::: columns\n'))).toBe('\\::: columns\n')
})

test.each([
  ['an AnyBlock cell', '[table]\n- Tea | <Cup size={big + 1} {...rest}>{hot}</Cup>'],
  [
    'a column in a quote',
    '> ::: columns\n> <Cup\n>   size={big + 1} {...rest}>\n> {hot}\n> </Cup>\n> :::'
  ],
  ['a label', '::::columns\n:::column[<Cup size={big + 1} {...rest}>{hot}</Cup>]\n:::\n::::']
])('JSX and scripts in %s have their places in the source', (_, block) => {
  const source = `Above\n\n${block}\n`
  const {tree} = parse(source, {options: {anyBlock: true}, before: [remarkGfm, remarkMdx]})
  const found = []
  const add = (start, end, {line, column}) => {
    found.push(source.slice(start, end))
    expect(source.split('\n')[line - 1].slice(column)).toContain(source.slice(start, end))
    expect(source.split('\n')[line - 1][column]).toBe(source[start])
  }
  const addScript = ({estree}) => {
    const {start, end, range, loc} = estree.body[0].expression
    expect(range).toEqual([start, end])
    add(start, end, loc.start)
  }
  visit(tree, (node) => {
    for (const {position, value} of node.attributes ?? []) {
      const {start, end} = position
      add(start.offset, end.offset, {line: start.line, column: start.column - 1})
      if (value.data) addScript(value.data)
    }
    if (node.type.endsWith('Expression')) addScript(node.data)
  })
  expect(found).toEqual(['size={big + 1}', 'big + 1', '{...rest}', 'hot'])
})
