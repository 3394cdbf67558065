import {evaluate} from '@mdx-js/mdx'
import notes from 'markdown-columns/notes'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeColumns from 'rehype-columns'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {outline, select} from '../support/html.js'
import {remarkTheme, sharedNotes, themeNotes, themeWays} from '../support/themes.js'

const all = {admonitions: true, anyBlock: true}
const ours = (options) => [remarkColumns, {...all, ...options}]
const pipeline = (plugins, toHast) =>
  unified()
    .use([remarkParse, remarkGfm, remarkDirective, ...plugins])
    .use(remarkRehype, toHast)
    .use([rehypeColumns, rehypeStringify])
const htmlOf = (input, plugins, toHast) => String(pipeline(plugins, toHast).processSync(input))
const counts = (html, wanted) =>
  Object.fromEntries(Object.keys(wanted).map((query) => [query, select(query, html).length]))
const theme = remarkTheme('replaces the node')
const both = ':::note\ntea\n:::\n\n:::tip\ntea\n:::'
const shout = () => (tree) => {
  visit(tree, 'text', (node) => {
    node.value = node.value.replace('tea', 'TEA!')
  })
}

describe.each(themeWays)('beside a plugin that %s', (way) => {
  const orders = [
    [remarkTheme(way), shout, ours({warnings: 'fail'})],
    [ours({warnings: 'fail'}), remarkTheme(way), shout]
  ]

  test.each(themeNotes)('%j is as it is without us', (input) => {
    const alone = htmlOf(input, [remarkTheme(way), shout])
    expect(alone).toContain('theme-')
    for (const plugins of orders) expect(htmlOf(input, plugins)).toBe(alone)
  })

  test.each(sharedNotes)('%j is shared, and other plugins see all of it', (input, wanted) => {
    for (const plugins of orders) {
      const html = htmlOf(input, plugins)
      expect(counts(html, wanted)).toEqual(wanted)
      expect(outline(html).match(/tea|TEA!/g)).toEqual(input.match(/tea/g).map(() => 'TEA!'))
    }
  })
})

test('a directive that nothing renders is as it is with no remark-directive', () => {
  const plain = unified().use([remarkParse, ours(), remarkRehype, rehypeColumns, rehypeStringify])
  for (const [input] of sharedNotes)
    expect(htmlOf(input, [ours()])).toBe(String(plain.processSync(input)))
})

test('plugins run once on a note whose directives are all theirs', () => {
  const seen = vi.fn()
  htmlOf(themeNotes[0], [ours(), theme, () => seen])
  expect(seen).toHaveBeenCalledTimes(1)
})

test('a second run starts from the file as it was, and warnings are printed once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const tagger = () => (_, file) => {
    file.data.matter.tags.push('seen')
    file.message('Seen')
  }
  const file = pipeline([ours({warnings: 'log'}), theme, tagger]).processSync({
    value: `${both}\n\n::: {.columns gapp=1}\nA\n:::`,
    data: {matter: {tags: ['own']}}
  })
  expect(file.data).toEqual({matter: {tags: ['own', 'seen']}})
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['unknown-setting', undefined])
  expect(warn).toHaveBeenCalledTimes(1)
})

test('`fail` fails a note whose directives are all theirs', () => {
  const input = ':::note\nA\n:::\n\n::: {.columns gapp=1}\nA\n:::'
  expect(() => htmlOf(input, [ours({warnings: 'fail'}), theme])).toThrow('Unknown setting')
})

test('an asynchronous plugin, and one that throws on what it does not know', async () => {
  const strict = () => async (tree, file) => {
    await Promise.resolve()
    theme()(tree)
    visit(tree, 'containerDirective', (node) => file.fail(`Unknown ${node.name}`))
  }
  const html = String(await pipeline([ours(), strict]).process(both))
  expect(select('.theme-note, .admonition-tip', html)).toHaveLength(2)
  await expect(pipeline([ours(), strict]).process(`${both}\n\n:::x\n:::`)).rejects.toThrow(
    'Unknown x'
  )
})

test('a handler of remark-rehype can render a directive', () => {
  const containerDirective = (state, node) => {
    const tagName = node.name === 'note' ? 'aside' : 'div'
    return {type: 'element', tagName, properties: {}, children: state.all(node)}
  }
  const html = htmlOf(both, [ours()], {handlers: {containerDirective}})
  expect(counts(html, {aside: 0, '.admonition': 0})).toEqual({aside: 1, '.admonition': 1})
})

test('a plugin that makes an element of any name keeps all but what has our markers', () => {
  const byName = () => (tree) => {
    visit(tree, 'containerDirective', (node) => {
      node.data = {hName: node.name, hProperties: {}}
    })
  }
  const html = htmlOf(`${both}\n\n:::tabs\n@tab A\nB\n:::`, [ours(), byName])
  expect(counts(html, {'note, tip': 0, tabs: 0, '.md-tab': 0})).toEqual({
    'note, tip': 2,
    tabs: 0,
    '.md-tab': 1
  })
})

test('with `run` round `parse`, on a processor that is new', async () => {
  const processor = pipeline([ours(), theme])
  const html = processor.stringify(await processor.run(processor.parse(both)))
  expect(select('.theme-note, .admonition-tip', html)).toHaveLength(2)
})

test('in MDX', async () => {
  const {default: Page} = await evaluate(both, {
    ...runtime,
    remarkPlugins: [remarkDirective, ours(), theme],
    rehypePlugins: [rehypeColumns]
  })
  const html = renderToStaticMarkup(createElement(Page))
  expect(select('.theme-note, .admonition-tip', html)).toHaveLength(2)
})

test('in MDX, a plugin that gives a new tree can hand directives to components', async () => {
  const named = (node) => ({
    ...node,
    ...(node.name === 'note' && {data: {hName: 'note'}}),
    ...(node.children && {children: node.children.map(named)})
  })
  for (const plugins of [
    [ours(), () => named],
    [() => named, ours()]
  ]) {
    const {default: Page} = await evaluate(both, {
      ...runtime,
      remarkPlugins: [remarkDirective, ...plugins],
      rehypePlugins: [rehypeColumns]
    })
    const html = renderToStaticMarkup(createElement(Page, {components: {note: 'aside'}}))
    expect(counts(html, {aside: 0, '.admonition': 0})).toEqual({aside: 1, '.admonition': 1})
  }
})

test('a rehype plugin that touches every div claims none', () => {
  const marks = () => (tree) => {
    visit(tree, {tagName: 'div'}, (node) => {
      node.properties.title = 'Seen'
    })
  }
  const html = String(pipeline([ours()]).use(marks).processSync(both))
  expect(select('.admonition', html)).toHaveLength(2)
})

test('with the notes preset, which still hides comments', () => {
  const html = htmlOf(both.replaceAll('tea', 'tea %%secret%%'), [ours(), theme, notes])
  expect(select('.theme-note, .admonition-tip', html)).toHaveLength(2)
  expect(html).not.toContain('secret')
})

test('`hostContainers` settles it', () => {
  const html = htmlOf(both, [ours({anyBlock: {hostContainers: []}}), theme])
  expect(select('.admonition-note, .admonition-tip', html)).toHaveLength(2)
})

describe('a program that parses and runs apart', () => {
  const processor = () => unified().use([remarkParse, remarkDirective, ours(), theme])
  const types = (tree) => tree.children.map(({type}) => type)

  test('gets our nodes from `parse`, and the tree that it passed is the result', async () => {
    const own = processor()
    const tree = own.parse(both)
    expect(types(tree)).toEqual(['anyBlock', 'anyBlock'])
    expect(await own.run(tree)).toBe(tree)
    expect(types(tree)).toEqual(['paragraph', 'anyBlock'])
  })

  test('keeps what it changed in between', () => {
    const own = processor()
    const tree = own.parse(both)
    tree.children.push({type: 'thematicBreak'})
    expect(types(own.runSync(tree)).at(-1)).toBe('thematicBreak')
  })
})
