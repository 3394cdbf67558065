import {toString as textOf} from 'mdast-util-to-string'
import remarkColumns from 'remark-columns'
import lite from 'remark-columns/lite'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'

const input = '::: {.columns}\nLeft\n::column-break\nRight\n:::'
const columnsOf = (plugins) => {
  const [region] = unified().use(plugins).parse(input).children
  return [region.type, ...region.children.map((column) => textOf(column))]
}

function reads() {
  expect(this.parser).toBeTypeOf('function')
}

function replaces() {
  remarkParse.call(this)
}

describe.each([
  ['the plugin', remarkColumns],
  ['the lite entry', lite]
])('%s', (_, plugin) => {
  test.each([
    ['replaced', [replaces]],
    ['read, and then replaced', [reads, replaces]],
    ['read, and replaced by one that cannot read our markers', [remarkMdx, reads, replaces]]
  ])('keeps its columns when the parser is %s', (_, later) => {
    expect(columnsOf([remarkParse, plugin, ...later])).toEqual(['columns', 'Left', 'Right'])
  })

  test('a plugin that wraps the parser gets the whole note, once', () => {
    const texts = []
    function wraps() {
      const {parser} = this
      this.parser = (text, file) => {
        texts.push(text)
        return parser(text.replace('Left', 'Port'), file)
      }
    }
    expect(columnsOf([remarkParse, plugin, wraps])).toEqual(['columns', 'Port', 'Right'])
    expect(texts).toEqual([input])
  })
})
