import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import full from 'rehype-columns'
import lite from 'rehype-columns/lite'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {root} from '../support/cli.js'
import {outline, select} from '../support/html.js'
import {directiveRegion} from '../support/regions.js'
import {neighbours, renderWithoutUs} from '../support/render.js'

const showcase = readFileSync(join(root, 'examples/showcase.md'), 'utf8')
const allBlocks = {admonitions: {copyButton: true}, anyBlock: true}

function render(rehypePlugins, markdown, options) {
  const file = unified()
    .use([remarkParse, ...neighbours, [remarkColumns, options]])
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(markdown)
  const messages = file.messages.filter(({source}) => source === 'rehype-columns')
  return {html: String(file), messages}
}

const withHeader = (icon) => ({headers: {own: {icon}}})
const headed = (type) => `%% col-start %%\n%% col-break %%\n!${type}: A\n%% col-end %%`

test.each(cases.filter(({fatal}) => !fatal))('$name: the same columns', ({input, options}) => {
  const columnsOnly = {...options, admonitions: false, anyBlock: false}
  const {html, messages} = render([lite], input, columnsOnly)
  const expected = render([full], input, columnsOnly).html
  // Only an icon or an arrangement may be missing, and never without a warning.
  const isRearranged = messages.some(({reason}) => reason.includes('rows'))
  const comparable = (page) =>
    isRearranged ? outline(page) : messages.length > 0 ? page.replace(/<svg.*?<\/svg>/g, '') : page
  expect(comparable(html)).toBe(comparable(expected))
})

test.each([
  [
    'the showcase, without its rows, tiles and tables,',
    showcase.replace(/^## Panels.*?(?=^## )|^\|.*?$/gms, '')
  ],
  ['a row that scrolls', directiveRegion('widths="70% 70%" overflow=hidden rule=on')],
  ...['note', 'info', 'tip', 'warning', 'danger'].map((type) => [
    `the ${type} header`,
    headed(type)
  ]),
  ['an emoji header', headed('own'), withHeader('💡')]
])('%s is that of the full entry, with no warning', (_, markdown, options) => {
  const expected = render([full], markdown, options).html
  expect(expected).toContain('md-columns')
  expect(render([lite], markdown, options)).toEqual({html: expected, messages: []})
})

test('an icon that it lacks is named in a warning, and can be passed in', () => {
  const {html, messages} = render([lite], headed('own'), withHeader('rocket'))
  expect(outline(html)).toBe('[ A ]')
  expect(messages).toMatchObject([
    {ruleId: 'not-in-lite', line: 2, reason: expect.stringMatching(/`rocket`.*`rehype-columns`$/)}
  ])

  const icons = {rocket: [['path', {d: 'M4 12h16', 'stroke-width': 3}]]}
  const passed = render([[lite, {icons}]], headed('own'), withHeader('rocket'))
  expect(passed.html).toContain('<path d="M4 12h16" stroke-width="3">')
  expect(passed.messages).toEqual([])
})

test('admonitions and AnyBlock outputs keep every word, and the columns in them', () => {
  const wordsOf = (html) => outline(html).match(/[\p{L}\p{N}]+/gu)
  const {html} = render([lite], showcase, allBlocks)
  const bare = render([], showcase, allBlocks).html
  expect(wordsOf(html)).toEqual(wordsOf(bare))
  expect(select('.md-columns', html)).toHaveLength(select('[data-md-columns]', bare).length)
  expect(select('[data-md-part], [data-md-copy], .admonition, .md-tabs', html)).toEqual([])
})

test('each block that it lacks gives one warning, which names the full entry', () => {
  const {messages} = render(
    [lite],
    '> [!tip]\n> A\n\n[list2tab]\n\n- B\n  - C\n- D\n  - E',
    allBlocks
  )
  const warning = {ruleId: 'not-in-lite', reason: expect.stringMatching(/use `rehype-columns`$/)}
  expect(messages).toMatchObject([{...warning, line: 1}, warning])
})

test('a column looks after the content of a block that stays plain', () => {
  const note = directiveRegion('', ['> [!tip]\n> <div>\n>\n> ```\n> A\n> ```', 'B'])
  const {html} = render([lite], note, allBlocks)
  expect(outline(html)).toBe('[ Tip A | B ]')
  expect(select('.mdc-scroll pre[tabindex]', html)).toHaveLength(1)
})

test('it styles a tree that comes with no file', () => {
  const element = (properties) => ({type: 'element', tagName: 'div', properties, children: []})
  const tree = {
    type: 'root',
    children: [element({dataMdAdmonition: ''}), element({dataMdColumns: ''})]
  }
  lite({injectStyles: false})(tree)
  expect(tree.children.map(({properties}) => properties)).toEqual([
    {},
    {className: ['md-columns'], dataMdc: ''}
  ])
})

test('a page without columns is left as it is', () => {
  const note = '# A\n\n> [!tip]\n> B'
  expect(render([lite], note).html).toBe(renderWithoutUs(note))
})

test('an unknown option throws and names itself', () => {
  expect(() => lite({inject: false})).toThrow('unknown option `inject`')
})
