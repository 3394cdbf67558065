import {tests as examples} from 'commonmark-spec'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {render, renderWithoutUs} from '../support/render.js'

test('every CommonMark example gives the same HTML with the pair, and no warning', () => {
  expect(examples.length).toBeGreaterThan(600)
  for (const {markdown, number} of examples) {
    const input = markdown.replaceAll('→', '\t')
    expect(render(input), `example ${number}`).toEqual({html: renderWithoutUs(input), messages: []})
  }
})

test('with admonitions and AnyBlock on too', () => {
  for (const {markdown, number} of examples) {
    const input = markdown.replaceAll('→', '\t')
    expect(
      render(input, {options: {admonitions: true, anyBlock: true}}).html,
      `example ${number}`
    ).toBe(renderWithoutUs(input))
  }
})

test.each([
  '```ad-note\nA\n```\n\n!!! note\n    B\n\n> [!tip] C\n',
  '::: warning\nText\n:::\n',
  '::: {.column-margin}\nText\n:::\n',
  ':::column\nA column with no region.\n:::\n',
  'At 12:30, a:b and std::vector.\n',
  '---\ntitle: A\n---\n\nHeading\n---\n\nHeading\n===\n',
  '```settings\nBorder: off\n```\n',
  '<div>\n::: note\n</div>\n',
  'A dash — column breaks are hard — in prose.\n',
  '\\--- start-multi-column: a\n\n`--- end-multi-column`\n\n    ::: columns\n',
  '%% a comment %%\n\n%% column two %%\n\n100% collected\n',
  '> [!note|wide-2] Title\n> Text\n\n> \\[!col]\n> Text\n\n> [!collapse]\n',
  '- !!!col\n- !!!colour\n  - A\n\n```cols\nA\n```\n',
  '---\nMulti-Column Markdown: false\n---\nA\n',
  '---\nbroken: [\n---\nA\n',
  '$$\n\\columnbreak\n$$\n'
])('text that is not ours is untouched: %j', (input) => {
  expect(render(input)).toEqual({html: renderWithoutUs(input), messages: []})
})

test('directives that are not ours are untouched', () => {
  const input = ':::note[Label]{a=b}\nText\n:::\n\n::video{src=x}\n'
  expect(render(input, {before: [remarkDirective]}).html).toBe(
    renderWithoutUs(input, [remarkGfm, remarkDirective])
  )
})
