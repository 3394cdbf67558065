import {
  changeRegion,
  check,
  convert,
  convertTargets,
  fix,
  insert,
  readRegions
} from 'remark-columns/edit'
import remarkDirective from 'remark-directive'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {outline} from '../../support/html.js'
import {hazardsIn, pageOf, prettier, survives} from '../../support/prettier.js'
import {neighbours as plugins, renderMdx} from '../../support/render.js'

const targets = convertTargets.map(({name}) => name)
const wraps = ['preserve', 'always', 'never']
const region = (first, second = 'B') => `::: columns\n${first}\n\\columnbreak\n${second}\n\n:::\n`
const prefixed = (prefix, text) => text.replace(/^(?=.*\n)/gm, prefix)
const uncommented = (markdown) => pageOf(markdown).replace(/<!--.*?--> ?/g, '')

describe('check with `formatters`', () => {
  const atRisk = [
    ['under a quote', region('> A'), '3 moves'],
    ['under a table', region('| A |\n|---|\n| a |', '\nB'), '5 moves'],
    ['under a quote in a list', region('- > A'), '3 moves'],
    ['starting under a footnote', 'A[^n]\n\n[^n]: a\n::: columns\n\nB\n\n:::\n', '4 moves'],
    ['starting under a list', '- A\n::: columns\n\nB\n\n:::\n', '2 moves'],
    ['under a quote in a quote', prefixed('> ', region('> A')), '3 moves'],
    ['of an admonition', '::: callout-tip\n> A\n:::\n\nB\n', '3 moves'],
    ['of a tab', '::: tabs\n@tab A\n> a\n@tab B\nb\n\n:::\n', '4 moves'],
    ['of AnyBlock', '> A\n[card]\n- B | b\n', '2 moves'],
    ['above a list from 2', region('A', '2. B\n3. C'), '3 joins'],
    ['above indented code', region('A', '    B'), '3 joins'],
    ['ending a quote', '> ::: columns\n> A\n>\n> :::\nB\n', '4 joins'],
    ['above an indented body', '!!! tip\n    A\n', '1 unindents'],
    [
      'on the first line',
      '--- start-multi-column: a\n\nA\n\n--- end-multi-column\n',
      '1 front-matter'
    ],
    ['in a tight list', '- ::: columns\n  A\n\n  B\n  :::\n- C\n', '1 loosens']
  ]

  test.each(atRisk)('reports a marker %s, which Prettier changes', async (_, note, finding) => {
    expect(hazardsIn(note)).toEqual([finding])
    expect(await survives(note)).toBe(false)
    expect(check(note, {plugins})).toEqual([])
  })

  test.each(atRisk)('fix mends a marker %s, and keeps the page', async (_, note) => {
    const {value, messages} = fix(note, {plugins, formatters: true})
    expect([hazardsIn(value), messages, await survives(value)]).toEqual([[], [], true])
    expect(uncommented(value)).toBe(uncommented(note))
    expect(fix(note, {plugins}).value).toBe(note)
  })

  test('reports a break that Prettier indents under a list, though the page stays', async () => {
    expect(hazardsIn(region('- A'))).toEqual(['3 moves'])
    expect(await prettier(region('- A'))).toContain('\n  \\columnbreak')
  })

  test('fix frees a run of markers with one blank line', () => {
    const note = '::::columns\n:::column\n> A\n:::\n::::\n'
    expect(hazardsIn(note)).toEqual(['4 moves', '5 moves'])
    expect(fix(note, {formatters: true}).value).toBe(note.replace('A\n', 'A\n\n'))
  })

  test('reports a marker that plain Markdown takes for a heading', () => {
    expect(hazardsIn('::: columns\nA\n\n:::\n---\n')).toEqual(['4 joins'])
  })

  test.each(['!!! tip\n\n  A\n', '!!! ad-tip\n    title: T\n    A\n\nB\n'])(
    'fix leaves %j, and says how to mend it',
    async (note) => {
      const {value, messages} = fix(note, {formatters: true})
      expect([value, await survives(note)]).toEqual([note, false])
      expect(messages).toMatchObject([{line: 1, ruleId: 'formatter-unindents'}])
    }
  )

  test.each([
    ['under text, a heading or code', region('A\n# a', '```\nB\n```')],
    ['typed in its quote', prefixed('> ', region('A'))],
    ['typed in its list item', '1. ::: columns\n   A\n   :::\n2. B\n'],
    ['in code', `\`\`\`\n${region('> A')}\`\`\`\n`],
    ['in a fence of ours', `\`\`\`ad-tip\n${region('> A')}\`\`\`\n`],
    ['that is only text', '> A\n:: B\n@ C\n'],
    ['in an ignored block', '<!-- prettier-ignore -->\n!!! tip\n    A\n'],
    [
      'in an ignored range',
      `<!-- prettier-ignore-start -->\n${region('> A')}\n<!-- prettier-ignore-end -->\n`
    ]
  ])('is silent on a marker %s', async (_, note) => {
    expect([hazardsIn(note), await survives(note)]).toEqual([[], true])
  })

  test.each([[remarkMdx], [remarkDirective]])('reads a note as a formatter does: %o', (plugin) => {
    const note = '::::columns{gap="1em"}\n:::column\n> A\n:::\n\n::::\n'
    expect(hazardsIn(note, {plugins: [plugin]})).toEqual(['4 moves'])
  })
})

describe.each(targets)('text that is written as %s survives Prettier', (to) => {
  const fences = (text) =>
    `::::: columns\n:::: column\n${text}\n::::\n:::: column\n${text}\n::::\n:::::\n`
  const comments = (text) =>
    `%% col-start %%\n%% col-break %%\n${text}\n%% col-break %%\n${text}\n%% col-end %%\n`
  const source = ['directive', 'pandoc'].includes(to) ? comments : fences
  const blocks = [
    ...['A', '- A\n  - a', '2. A\n3. a', '> A', '| A |\n|---|\n| a |', '```\nA\n```', '# A'],
    ...['A\n===', '***', '$$\nA\n$$', '<div>A</div>', '> [!col]\n> A\n>\n> - a']
  ]

  test.each(blocks)('with %j at the edges of its columns', async (block) => {
    const own = source(block)
    const notes = [
      own,
      `> Above\n${own}Below\n`,
      prefixed('> ', own),
      `- Above\n\n${prefixed('  ', own)}\n- Below\n`
    ]
    for (const note of notes) {
      const {value} = convert(note, {to, plugins})
      expect(outline(pageOf(value))).toBe(outline(pageOf(note)))
      expect(hazardsIn(value), value).toEqual([])
      for (const wrap of wraps)
        expect(await survives(value, {}, wrap), `${wrap}\n${value}`).toBe(true)
    }
  })

  test.each(blocks)('with %j in a tight list, which stays tight', async (block) => {
    const {value} = convert(`- Above\n- ${prefixed('  ', source(block)).trimStart()}- Below\n`, {
      to,
      plugins
    })
    expect(pageOf(value)).toContain('<li>Below</li>')
    expect([hazardsIn(value), await survives(value)], value).toEqual([[], true])
  })

  test.each([
    [
      'blocks that a fence shielded',
      '````col\n```col-md\n!!! tip\n    A\n\n::: box\n> a\n:::\n```\nB\n````\n'
    ],
    ['grids in a grid', '* A #mcl/list-grid\n\n  * a #mcl/list-grid\n\n    b\n  * c\n* B\n'],
    [
      'signs in a header',
      '%% col-start %%\n%% col-break %%\n!tip: \\*a\\* \\_\\_b\\_\\_\n\nA\n\n%% col-end %%\n'
    ]
  ])('with %s', async (_, note) => {
    const {value} = convert(note, {to, plugins})
    expect([hazardsIn(value), await survives(value)], value).toEqual([[], true])
  })

  test('in MDX', async () => {
    const {value} = convert(source('> A'), {to, plugins: [remarkMdx]})
    const {html} = renderMdx(await prettier(value, {parser: 'mdx'}))
    expect([html, outline(html)]).toEqual([renderMdx(value).html, '[ A | A ]'])
  })

  test.each([
    ['A\n', 1],
    ['> A\n> B\n', 2],
    ['- A\n- B\n', 2],
    ['- A\n  a\n- B\n', 2],
    ['| A |\n|---|\n', 3]
  ])('when it is inserted into %j at line %i', async (note, line) => {
    const {value} = insert(note, {syntax: to, line, nested: true, plugins})
    for (const wrap of wraps)
      expect(await survives(value, {}, wrap), `${wrap}\n${value}`).toBe(true)
  })

  test('but a template from an empty text starts with its marker', () => {
    const {value} = insert('', {syntax: to})
    expect(readRegions(value)).toMatchObject([{line: 1}])
  })

  test('when one region is moved to it', async () => {
    const {value} = changeRegion(`# T\n${source('> A')}`, {line: 2, to, plugins})
    for (const wrap of wraps)
      expect(await survives(value, {}, wrap), `${wrap}\n${value}`).toBe(true)
  })
})

test.each(['callout', 'fence', 'bang'])(
  'an inserted %s admonition survives Prettier',
  async (syntax) => {
    expect(await survives(insert('- A\n', {admonition: 'tip', syntax}).value)).toBe(true)
  }
)

test('a column that comes to end in a quote gets a blank line under it', () => {
  const columns = [{from: 0, text: '> A'}, {from: 1}]
  expect(changeRegion(region('A'), {line: 1, columns}).value).toBe(region('> A\n'))
})
