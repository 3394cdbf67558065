import remarkColumns from 'remark-columns'
import {createReader} from 'remark-columns/reader'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {markdownToMdast} from 'satteri'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {engines, htmlOf} from '../support/engines.js'
import {outline, select} from '../support/html.js'

const options = {admonitions: true, anyBlock: true}
const region = (left, right) => `::: columns\n${left}\n::column-break\n${right}\n:::\n\n`
const typesOf = ({children}) => children.map(({type}) => type)

describe.each(Object.entries(engines))('on %s', (_, read) => {
  test('definitions and footnotes reach every part of a long note', () => {
    const filler = region('Some words. '.repeat(40), '- More').repeat(30)
    const input = [
      '[a] [b] [^c] [d] [none]\n\n',
      region('[a]: /a', '[b] [^c] [two\nwords]'),
      filler,
      region('[a] [e]\n\n[B]: /b\n[two words]: /two', '[^c]: Note'),
      '[table]\n- [a] | [b]\n\n  [d]: /d\n\nEnd\n\n[e]: /e\n'
    ].join('')
    const html = htmlOf(read({input, options}).tree)
    const targets = select('a:not([data-footnote-backref])', html).map((a) => a.properties.href)
    const note = '#user-content-fn-c'
    expect(targets).toEqual(['/a', '/b', note, '/d', '/b', note, '/two', '/a', '/e', '/a', '/b'])
  })

  test.each(['\n', '\r\n', '\r'])('every word has its place in the source, with %j', (ending) => {
    const input = [
      '\uFEFFé😀 w1\n\n> - ::::columns\n>   :::column[*w2*]\n>\t w3 😀 *w4*\n>   :::\n>   -\t*w5*',
      '>   ::::\n\n!!! note "*w6*"\n\t*w7*\n\n[table]\n- *w8* | *w9*\n'
    ]
      .join('\n')
      .replaceAll('\n', ending)
    const source = input.slice(1)
    const found = []
    visit(read({input, options}).tree, 'emphasis', ({position: {start, end}}) => {
      found.push(source.slice(start.offset, end.offset))
      expect(source.split(ending)[start.line - 1].slice(start.column - 1, end.column - 1)).toBe(
        found.at(-1)
      )
    })
    expect(found).toEqual(['*w2*', '*w4*', '*w5*', '*w6*', '*w7*', '*w8*', '*w9*'])
  })

  test('tabs keep their width in a quote, and stay tabs in code', () => {
    const input = '> ::: columns\n> -\ta\n>\n>   b\n>\n> ```\n> \tc\n> ```\n> :::'
    const html = htmlOf(read({input}).tree)
    expect(select('li p', html)).toHaveLength(2)
    expect(html).toContain('<code>\tc\n</code>')
  })

  test("an author's own thematic breaks stay", () => {
    const input = `___\n${region('___', '- ___\n\n___')}___`
    expect(select('hr', htmlOf(read({input}).tree))).toHaveLength(5)
  })

  test('what a column leaves open ends with the column', () => {
    const input = region('- ```\n  a', '<?php b') + region('c', 'd')
    expect(select('.md-column', htmlOf(read({input}).tree))).toHaveLength(4)
  })

  test('a marker in a block that only the host knows stays as it was typed', () => {
    const text = '<![CDATA[\n::: columns\nA\n:::\n]]>'
    const {tree} = read({input: `${text}\n\n${region('B', 'C')}`})
    expect(tree.children).toMatchObject([{type: 'html', value: text}, {type: 'columns'}])
  })

  test('a block under HTML leaves its list tight', () => {
    const {tree} = read({input: '- <div>a</div>\n  ::: columns\n  b\n\n  c\n  :::\n- d'})
    expect(tree.children[0].children.map(({spread}) => spread)).toEqual([false, false])
  })

  test('an error of MDX names its line in the note', () => {
    const input = `A\n\n${region('B', 'C')}${region('D', '{a b}')}`
    expect(() => read({input, with: ['mdx']})).toThrow(
      expect.toSatisfy((error) => (error.line ?? Number.parseInt(error.message, 10)) === 12)
    )
  })
})

test('a note that does not matter is the same tree as without us', () => {
  const reader = createReader(markdownToMdast, options)
  const plain = '# Tea\n\n- A well-known colour: *green*\n\n---\n\n```js\n[a]\n```\n\n> 12:30\n'
  expect(reader.matters(plain)).toBe(false)
  for (const {input} of [{input: plain}, ...cases].filter(({input}) => !reader.matters(input))) {
    const file = new VFile(input)
    expect([reader.read(file), file.messages]).toEqual([markdownToMdast(input), []])
  }
})

test('the plugin may come before the parser', () => {
  const processor = unified().use(remarkColumns).use(remarkParse)
  expect(typesOf(processor.parse(region('A', 'B')))).toEqual(['columns'])
})

test.each([
  ['---', '---', 'yaml'],
  ['+++', '+++', 'toml'],
  ['{', '}', {type: 'json', fence: {open: '{', close: '}'}}]
])('front matter between %s and %s is not read for markers', (open, close, matter) => {
  const processor = unified().use(remarkParse).use(remarkFrontmatter, [matter]).use(remarkColumns)
  const tree = processor.parse(`${open}\n::: columns\n${close}\n${region('A', 'B')}`)
  expect(typesOf(tree)).toEqual([matter.type ?? matter, 'columns'])
  expect(outline(htmlOf(processor.runSync(tree)))).toMatch(/\[ A \| B \]$/)
})

test.each([
  [
    'after ours, and drops lines',
    (text) => text.replace(/%%[\s\S]*?%%\n/g, '').replace('NAME', 'Bob'),
    1
  ],
  ['after ours, and reads the file', (_, file) => String(file).replace('NAME', 'Bob'), 1],
  ['before ours, and reads the file', (_, file) => String(file).replace('NAME', 'Bob'), 0]
])('a plugin may wrap the parser %s', (_, change, at) => {
  function wrapper() {
    const {parser} = this
    this.parser = (text, file) => parser(change(text, file), file)
  }
  const processor = unified().use([remarkParse, ...[remarkColumns].toSpliced(at, 0, wrapper)])
  const tree = processor.parse(`NAME\n\n%%\n%%\n\n${region('A', 'B')}`)
  expect(outline(htmlOf(processor.runSync(tree)))).toMatch(/^Bob .*\[ A \| B \]$/)
})
