import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {tests as specification} from 'commonmark-spec'
import quartzColumns from 'quartz-columns'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {parse} from 'yaml'
import {cases} from '../support/cases.js'
import {checkCase} from '../support/check-case.js'
import {root} from '../support/cli.js'
import {nodesOf} from '../support/docs.js'
import {outline, select} from '../support/html.js'
import {manifest, renderOnQuartz} from '../support/quartz.js'
import {render} from '../support/render.js'
import {differences} from './differences.js'

const region = (left, right = 'B') => `::: columns\n${left}\n::column-break\n${right}\n:::`
const htmlOf = async (markdown, setup) => (await renderOnQuartz(markdown, setup)).html

/** Gives what a fixture expects of our nodes: without the wrappers that Quartz puts round blocks. */
function setupOf({options = {}}, obsidian) {
  const forms = ['fence', 'bang', 'callout', 'div']
  const admonitions = Boolean(options.admonitions) && {forms, ...options.admonitions}
  return {
    options: {anyBlock: false, ...options, admonitions, warnings: 'file'},
    obsidian: {blockWrappers: false, mermaid: false, ...obsidian}
  }
}

test.each(cases.filter((entry) => !entry.with))('$name', async (entry) => {
  // Quartz fails on any first line of dashes that is neither front matter nor the start of a region.
  const input = entry.input.replace(/^---(?= end)/, '===')
  const run = await renderOnQuartz(input, setupOf(entry)).then(
    (result) => () => result,
    (error) => () => {
      throw error
    }
  )
  const own = Object.entries(differences).find(([name]) => entry.name.startsWith(name))
  checkCase({...entry, ...own?.[1]}, run)
})

describe.each(['legacy', 'strict'])('under the preset %s', (preset) => {
  const setup = {obsidian: {preset}}

  test('the showcase has every region, and no warning', async () => {
    const showcase = readFileSync(join(root, 'examples/showcase.md'), 'utf8')
    const usual = render(showcase, {options: {admonitions: true, anyBlock: true}})
    const {html, messages} = await renderOnQuartz(showcase, {...setup, highlights: true})
    const countsIn = (page) =>
      ['.md-columns', '.md-column', '.md-tabs', '.md-table', '.admonition, .callout'].map(
        (name) => select(name, page).length
      )
    expect(countsIn(html)).toEqual(countsIn(usual.html))
    expect(messages).toEqual([])
  })

  test("a column's content is Quartz's own", async () => {
    const content = [
      '## Oak "and" ash',
      '[[Other note|alias]] ==marked== #tag $x^2$ %% private %%',
      '![[leaf.png|100]]',
      '![[Other note]]',
      '> [!tip]- Folded *title*\n> Body',
      '- [ ] Task',
      '```mermaid\ngraph LR\n%% kept\n```',
      '### Elm'
    ].join('\n\n')
    const options = {obsidian: {preset, blockWrappers: false}}
    const alone = await renderOnQuartz(content, {...options, options: false})
    const {html, data} = await renderOnQuartz(region(content), options)
    const elementsIn = (page, selector) =>
      // Quartz gives an arrow only to the headings that it can fold, at the top of a note.
      select(`${selector} :not(.collapse-indicator, .right-triangle, :is(path))`, page).map(
        ({tagName, properties: {className, href, src, id}}) =>
          [tagName, className, href, src, id].join()
      )
    expect(elementsIn(html, '.md-column:first-child')).toEqual(
      elementsIn(`<main>${alone.html}</main>`, 'main')
    )
    expect(data.toc).toEqual(alone.data.toc)
    expect(data.toc).toHaveLength(2)
    expect(data.frontmatter.tags).toEqual(['tag'])
  })

  test("Quartz's callouts are the columns of a row, with their widths", async () => {
    const html = await htmlOf(
      '> [!multi-column]\n>\n>> [!note|wide-2]+ **T**\n>> A\n>\n>> [!tip]\n>> B',
      setup
    )
    expect(outline(html)).toBe('[ T A | Tip B ]')
    expect(select('.md-column[style*="share"] > .callout.is-collapsible', html)).toHaveLength(1)
    expect(select('.callout-title-inner > strong', html)).toHaveLength(1)
    expect(select('.admonition', html)).toEqual([])
    const float = await htmlOf('> [!tip|right-medium] A', setup)
    expect(select('.callout.tip.mdc-float-right[style*="400px"]', float)).toHaveLength(1)
  })

  test.each([
    ['in a column', region('A %%SECRET%%'), '[ A | B ]'],
    ['that is never closed', region('A\n\n%%\nSECRET', 'SECRET'), '[ A ]'],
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
    const options = {admonitions: {copyButton: true}, warnings: 'file'}
    const {html, data} = await renderOnQuartz(markdown, {...setup, options})
    expect(html + JSON.stringify([data.toc, data.text, data.description])).not.toMatch(
      /secret|\u2060/i
    )
    expect(outline(html)).toBe(words)
  })
})

test.each([
  '[code]\n- A %%SECRET%%',
  '[text]\n- A %%SECRET%%',
  '[dir]\n- A %%SECRET%%',
  '```anyblock\n[code]\n- A %%SECRET%%\n```',
  '::: {.columns title="A %%SECRET%%"}\nB\n:::'
])('a comment is not published where we would show the text as typed: %j', async (markdown) => {
  expect(await htmlOf(markdown)).not.toContain('SECRET')
})

test('a slip in a comment marker is warned of, and not shown', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect(outline(await htmlOf('A\n\n%% col-end %%\n\nB %% col-break %%'))).toBe('A B')
  expect(warn.mock.calls.join('\n').match(/^note\.md:\d+/gm)).toEqual(['note.md:3', 'note.md:5'])
})

test('admonitions and AnyBlock are on unless they are turned off', async () => {
  const note = '```ad-tip\nA\n```\n\n!!! note\n    B\n\n[tabs]\n- C\n\n> [!bug]\n> D'
  const html = await htmlOf(note)
  const counts = ['.admonition', '.md-tabs', '.callout'].map((name) => select(name, html).length)
  expect(counts).toEqual([2, 1, 1])
  expect(await htmlOf(note, {options: {admonitions: false, anyBlock: false}})).toBe(
    await htmlOf(note, {options: false})
  )
})

test('a note with none of our syntax has the same trees and data as without us', async () => {
  const own = [
    '> [!note|meta]- Title %% c %%\n> Body\n>> [!tip] # Heading\n\n%%\nlong\n%%\n\n#mcl/other',
    '> [!note]\n\n[label]\n\n::: other\nA %% c %%\n:::\n\n%% never closed',
    '---\ntitle: T\n---\n> [!quote] [[A]] :::\r\n> B',
    '> [!note]\n\n- #mcl/list-other'
  ]
  const examples = specification.map(({markdown}) => `> [!note]\n\n${markdown}`)
  for (const markdown of [...own, ...examples]) {
    const [result, usual] = await Promise.all(
      [undefined, false].map((options) => renderOnQuartz(markdown, {options}))
    )
    expect(result, markdown).toEqual(usual)
  }
})

test("the README's options read only columns", async () => {
  const [{value}] = nodesOf('packages/quartz-columns/README.md', {type: 'code', lang: 'yaml'})
  const [{options}] = parse(value).plugins
  const html = await htmlOf(region('!!! note\n    A', '[tabs]\n- B'), {options})
  expect(outline(html)).toBe('[ !!! note A | [tabs] B ]')
})

test('the sheet is a resource of the site, and no part of the text', async () => {
  const {html, data} = await renderOnQuartz(region('Oak grows slowly.', 'Ash grows fast.'))
  expect(html).not.toContain('<style')
  expect(data.description.trim()).toBe('Oak grows slowly. Ash grows fast.')
  expect(data.text.trim().split(/\s*\n\s*/)).toEqual(['Oak grows slowly.', 'Ash grows fast.'])

  const resources = (options) => quartzColumns(options).externalResources({})
  expect(resources()).toEqual({
    css: [{inline: true, content: expect.stringContaining('.md-columns')}],
    js: []
  })
  expect(resources({injectStyles: false, admonitions: {copyButton: true}})).toMatchObject({
    css: [],
    js: [{script: expect.stringContaining('clipboard')}]
  })
})

test('a reflow is read from the front matter', async () => {
  const html = await htmlOf(
    '---\nMulti-Column Markdown:\n  - Column Size: [30%, 70%]\n---\nA\n\n\\columnbreak\n\nB'
  )
  expect(outline(html)).toBe('[ A | B ]')
})

test('a reflow is read from front matter that is only on the file', async () => {
  const setMatter = () => (_, file) => {
    file.data.frontmatter = {'Multi-Column Markdown': [{'Number of Columns': 3}]}
  }
  const {mdast} = await renderOnQuartz('A', {more: [[6, {markdownPlugins: () => [setMatter]}]]})
  expect(mdast.children).toMatchObject([{type: 'columns', children: [{flow: 3}]}])
})

test.each(['<div>A', 'A\n\n</div>'])('the tag in %j stays in its column', async (left) => {
  const html = await htmlOf(`${region(left)}\n\nAfter`)
  expect(outline(html)).toBe('[ A | B ] After')
  expect(select('div.md-columns > div.md-column', html)).toHaveLength(2)
})

test('a wrong option throws at once, and names itself', () => {
  expect(() => quartzColumns({admonition: true})).toThrow('`admonition`')
  expect(() => quartzColumns({injectStyles: 1})).toThrow('`injectStyles`')
})

test("the package is what Quartz's loader takes", () => {
  const entry = join(root, 'packages/quartz-columns', manifest.exports['.'].import)
  const imports = readFileSync(entry, 'utf8').match(/(?<=^import .* from ").*(?=")/gm)
  expect(imports.filter((name) => !name.startsWith('node:'))).toEqual([])
  expect(manifest.quartz.category).toBe('transformer')
})
