import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {outline, select} from '../support/html.js'
import {renderOnQuartz, setups, versions} from '../support/quartz.js'

const region = (left, right = 'B') => `::: columns\n${left}\n::column-break\n${right}\n:::`
const advanced = (left) =>
  `%% col-start %%\n%% col-break %%\n${left}\n%% col-break %%\nB\n%% col-end %%`
const options = {admonitions: {copyButton: true}, warnings: 'file'}
/** The words of a comment, or what stands in for them while we read. */
const trace = /secret|[\u2060\uFDD0\uFDD1]/i

describe.each(setups)('on Quartz $version, with the options $obsidian', (setup) => {
  test.each([
    ['in a column', region('A %%SECRET%%'), '[ A | B ]'],
    ['in a heading', region('## A %%SECRET%%', '## B'), '[ A | B ]'],
    ['in a title', '```ad-note\ntitle: A %%SECRET%%\nB\n```', 'A B'],
    ['in the body of a fence', '```ad-note\nA\n%%\nSECRET\n%%\n```', 'Note A'],
    ['with a separator', '[table]\n- A %%SECRET | SECRET%% | B', 'A B'],
    ['round a tab', '[tabs]\n## A\n%%\n## SECRET\n%%\n## B %%SECRET%%', 'A B'],
    ['in a row of a tree', '[lt]\n- A %%SECRET%%\n  - B', 'A B'],
    ['that looks like a header', '%%[SECRET]%%\n- A\n\n[tabs]\n- B', 'A B'],
    ['that looks like a callout', '%%[note to SECRET]%%\n- A\n\n%% [todo SECRET] %%\n## B', 'A B'],
    ['in a parameter', '```ad-note\nmetadata: x %%SECRET%%\nA\n```', 'Note A'],
    ['in a setting', '```col-md\nflexGrow=2 %%SECRET%%\n===\nA\n```', 'A'],
    ['after the name of a marker', '```ad-note\nA\n\n%% col-break SECRET %%\n```', 'Note A'],
    ['that looks like a marker', region('A\n\n%% col-lection of SECRET %%'), '[ A | B ]']
  ])('a comment %s is never published', async (_, markdown, words) => {
    const {html, data} = await renderOnQuartz(markdown, {...setup, options})
    expect(html + JSON.stringify([data.toc, data.text, data.description])).not.toMatch(trace)
    expect(outline(html)).toBe(words)
  })
})

describe.each(versions)('on Quartz %s', (version) => {
  const rendered = (markdown, more) => renderOnQuartz(markdown, {version, options, ...more})
  const comments = [
    '%%SECRET%%',
    '%%[SECRET]%%',
    '%%[table|SECRET]%%',
    '%% col-SECRET %%',
    '%% col-break: SECRET | SECRET %%'
    // A step may cut one at its pipe, and on half a comment 0.1.2 fails an assertion of micromark's.
  ].filter((comment) => version !== '5.0' || !comment.includes('|'))

  test.each(
    'code text dir table col tabs flow mditDemo abDemo list2code list2astreeH|code() json2pumlJson'.split(
      ' '
    )
  )('the step %s publishes no comment', async (step) => {
    for (const comment of comments)
      for (const range of [`- A\n  ${comment}\n- C`, `- A ${comment}`, `- ${comment}\n- A`]) {
        const block = `[${step}]\n${range}`
        for (const markdown of [block, advanced(block), `~~~~ad-note\n${block}\n~~~~`]) {
          const {html, data} = await rendered(markdown)
          expect(html + JSON.stringify(data), markdown).not.toMatch(trace)
          expect(html, markdown).toContain('A')
        }
      }
  })

  test.each([
    '```anyblock\n[code]\n- A %%SECRET%%\n```',
    '::: {.columns title="A %%SECRET%%"}\nB\n:::',
    '::: {.columns title="A %%[SECRET]%%"}\nB\n:::',
    '```ad-note\n%%[table|SECRET]%%\n- A\n```',
    '```ad-note\n%% col-start:SECRET %%\n%% col-break %%\nA\n%% col-end %%\n```',
    '::: demo\n%%[table|SECRET]%%\n- A\n:::'
  ])('a comment is not published where we keep the text as typed: %j', async (markdown) => {
    const {html} = await rendered(markdown)
    expect(select('.md-columns, .md-table, pre', html)).not.toEqual([])
    expect(html).not.toMatch(trace)
  })

  test('a demo shows a region that is between comment markers', async () => {
    const {html} = await rendered(`::: demo\n${advanced('A')}\n:::`)
    expect(select('.md-tab-panel .md-column', html)).toHaveLength(2)
  })

  test("an example of a marker in a column's code is what Quartz makes of it", async () => {
    const code = '```md\nA\n%% col-break %%\n```'
    const alone = await rendered(code, {options: false})
    const textIn = ({html}) => select('code', html)[0].children[0].value
    expect(textIn(await rendered(advanced(code)))).toBe(textIn(alone))
  })

  test('a comment is hidden between markers that Quartz would take for a highlight', async () => {
    const note =
      '=== start-multi-column\r\nA %%SECRET%%\r\nC\r\n=== end-column ===\r\nB\r\n=== end-multi-column'
    expect(outline((await rendered(`Top\r\n\r\n${note}`)).html)).toBe('Top [ A C | B ]')
  })

  test("Mermaid's own comment does not pair with a marker", async () => {
    const {html} = await rendered(advanced('```mermaid\ngraph LR\n%% kept\n```'), {
      obsidian: {mermaid: false}
    })
    expect(outline(html)).toBe('[ graph LR %% kept | B ]')
  })

  test('a slip in a comment marker is warned of, and not shown', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const {html} = await rendered('A\n\n%% col-end %%\n\nB %% col-break %%', {options: {}})
    expect(outline(html)).toBe('A B')
    expect(warn.mock.calls.join('\n').match(/^note\.md:\d+/gm)).toEqual(['note.md:3', 'note.md:5'])
  })

  test("with Quartz's comments turned off, they are text and markers still work", async () => {
    const {html} = await rendered(advanced('A %%shown%%'), {obsidian: {comments: false}})
    expect(outline(html)).toBe('[ A %%shown%% | B ]')
  })
})

test.each(['legacy', 'strict'])(
  'under %s, a comment that is never closed hides the rest',
  async (preset) => {
    const {html} = await renderOnQuartz(region('A\n\n%%\nSECRET', 'SECRET'), {
      obsidian: {preset},
      options
    })
    expect(outline(html)).toBe('[ A ]')
  }
)

test('on Quartz 4, a stray `%%` that pairs with a marker is warned of, and what it hides stays hidden', async () => {
  const note = `A %% SECRET\n\n${advanced('SECRET')}`
  const {html, messages} = await renderOnQuartz(note, {version: '4', options})
  expect(html).not.toMatch(trace)
  expect(messages).toMatchObject([{ruleId: 'marker-in-comment', line: 1}])
  await expect(renderOnQuartz(note, {version: '4', options: {warnings: 'fail'}})).rejects.toThrow(
    '`%%`'
  )
})
