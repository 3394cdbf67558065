import {expect, test} from 'vitest'
import {cases, renderersOf} from './support/cases.js'
import {renderLikeGatsby} from './support/gatsby.js'
import {outline, select} from './support/html.js'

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
