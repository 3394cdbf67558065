import {toString as textOf} from 'mdast-util-to-string'
import {describe, expect, test} from 'vitest'
import {cases, renderersOf} from '../support/cases.js'
import {engines, htmlOf, structureOf} from '../support/engines.js'
import {renderLikeGatsby} from '../support/gatsby.js'
import {outline, select} from '../support/html.js'

function check(entry, run) {
  if (entry.fatal) {
    expect(run).toThrow(expect.objectContaining({fatal: true, line: expect.any(Number)}))
    return
  }
  const {html, messages} = run()
  if ('outline' in entry) expect(outline(html)).toBe(entry.outline)
  for (const text of entry.shows ?? []) expect(outline(html)).toContain(text)
  for (const text of entry.hides ?? []) expect(outline(html)).not.toContain(text)
  for (const selector of entry.has ?? []) expect(select(selector, html), selector).not.toEqual([])
  for (const [selector, count] of Object.entries(entry.select ?? {})) {
    expect(select(selector, html), selector).toHaveLength(count)
  }
  expect([...new Set(messages.map(({line}) => line))]).toEqual(entry.warns ?? [])
}

test.each(cases)('$name', (entry) => {
  for (const run of renderersOf(entry)) check(entry, run)
})

test.each(cases.filter((entry) => !entry.with?.includes('mdx')))(
  "on Gatsby's parser, $name",
  (entry) => {
    check(entry, () => renderLikeGatsby(entry.input, entry))
  }
)

describe.each(['micromark 3', 'Sätteri'])('on %s', (engine) => {
  test.each(cases.filter((entry) => !entry.with?.includes('mdx')))('$name', (entry) => {
    check(entry, () => {
      const {tree, messages} = engines[engine](entry)
      return {html: htmlOf(tree), messages}
    })
  })

  // Only MDX itself can run a page, so the tree is compared with the one that it ran.
  test.each(cases.filter((entry) => entry.with?.includes('mdx')))('$name', (entry) => {
    const [own, usual] = [engine, 'micromark 4'].map((name) => {
      const {tree, messages} = engines[name](entry)
      return [structureOf(tree), textOf(tree).replace(/\s/g, ''), messages.map(String)]
    })
    expect(own).toEqual(usual)
  })
})
