import gatsbyRemarkColumns from 'gatsby-remark-columns'
import toHtml from 'hast-util-to-html-7'
import toHast from 'mdast-util-to-hast-10'
import remark from 'remark-13'
import directive from 'remark-directive-1'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {outline, select} from '../support/html.js'
import {remarkTheme, sharedNotes} from '../support/themes.js'

const options = {plugins: [], admonitions: true, anyBlock: true, warnings: 'fail'}
const theme = Object.assign(({markdownAST}) => remarkTheme('sets data')()(markdownAST), {
  setParserPlugins: () => [[directive]]
})
const shout = ({markdownAST}) => {
  visit(markdownAST, 'text', (node) => {
    node.value = node.value.replace(/tea|TEA/, 'TEA!')
  })
}

/** As gatsby-transformer-remark, which gives each plugin a way to run them all on another text. */
async function htmlOf(content, plugins) {
  const processor = remark()
  for (const plugin of plugins)
    for (const [parser, own] of plugin.setParserPlugins?.(options) ?? []) processor.use(parser, own)
  async function parseString(text) {
    const markdownAST = processor.parse(text)
    const note = {markdownAST, markdownNode: {internal: {content}}, compiler: {parseString}}
    for (const plugin of plugins) await plugin(note, options)
    return markdownAST
  }
  return toHtml(toHast(await parseString(content)))
}

describe.each([
  ['before', [theme, shout, gatsbyRemarkColumns]],
  ['after', [gatsbyRemarkColumns, theme, shout]]
])('with a plugin for directives %s ours', (_, plugins) => {
  test('its own notes are as they are without us', async () => {
    const input = ':::note\ntea\n:::'
    expect(await htmlOf(input, plugins)).toBe(await htmlOf(input, [theme, shout]))
  })

  test.each(sharedNotes)('%j is shared, and each plugin changes it once', async (input, wanted) => {
    const html = await htmlOf(input, plugins)
    for (const [query, count] of Object.entries(wanted))
      expect(select(query, html), query).toHaveLength(count)
    expect(outline(html).match(/tea|TEA!+/g)).toEqual(input.match(/tea/g).map(() => 'TEA!'))
  })
})
