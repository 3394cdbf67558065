import {expect, test} from 'vitest'
import {render} from '../support/render.js'

const options = {admonitions: true, anyBlock: true}

// `~` is a space of a marker, and `«»` surround what can be typed in any case.
const notes = {
  'multi-column':
    '---~«start-multi-column»:~a\n```«column-settings»\n«Column Size»:~[33.5%,~66.5%]\n«Column Spacing»:~1.5«em»\n```\nA\n---~«column-break»~---\nB\n---~«end-multi-column»',
  'fenced divs':
    '::::~{.«columns»~«gap»=1.5«em»}\n:::~{.«column»~«width»="33.5%"}\nA\n:::\n:::~«column»\nB\n:::\n::::',
  advanced:
    '%%~«col-start:b:alt»~%%\n%%~«col-break:w:30»~%%\n!«tip»:~A\n%%~«col-break»~%%\nB\n%%~«col-end»~%%',
  callouts: '> [!«multi-column»]\n>> [!«blank|wide-2»]\n>> A\n>\n>> [!«note»]~T\n>> B',
  'col fences': '````«col»\n```«col-md»\n«flexGrow»=1.5\n===\nA\n```\n\nB\n````',
  'col lists': '- !!!«col»\n  - 1.5\n    A\n  - 1\n    B',
  reflow: '---\n«Multi-Column Markdown»:\n  - «Column Spacing»: 1.5em\n---\nA',
  admonitions: '```«ad-tip»\n«title»:~T\n«collapse»:~open\nA\n```\n\n!!!~«note»~"T"\n    B',
  AnyBlock: '[table~|~width(33.5)]\n- A |~B\n\n:::~tabs\n@tab~C\nc\n:::'
}

const plain = (note) => `${note.replace(/[«»]/g, '').replaceAll('~', ' ')}\n`
const atLineEnds = (space) => (note) =>
  plain(note).replace(/(?<=[^\sABc`]|[a-z]{2}|^`+)(?<!^---|^>|\.\d|- 1)$/gm, space)

const variants = {
  'a byte-order mark': (note) => `\uFEFF${plain(note)}`,
  CRLF: (note) => plain(note).replaceAll('\n', '\r\n'),
  'CR alone': (note) => plain(note).replaceAll('\n', '\r'),
  'no last line end': (note) => plain(note).trimEnd(),
  capitals: (note) => plain(note.replace(/«.*?»/g, (words) => words.toUpperCase())),
  'no-break spaces': (note) => plain(note.replaceAll('~', '\u00A0')),
  'ideographic spaces': (note) => plain(note.replaceAll('~', '\u3000')),
  'trailing spaces': atLineEnds(' '),
  'decimal commas': (note) => plain(note).replace(/(?<!\()\b(\d+)\.5/g, '$1,5')
}

const pageOf = (markdown) => {
  const {html, messages} = render(markdown, {options})
  return {html: html.replace(/\r\n?/g, '\n'), messages}
}

test.each(
  Object.entries(notes).flatMap(([name, note]) =>
    Object.keys(variants).map((variant) => [name, variant, note])
  )
)('%s with %s gives the same page', (_, variant, note) => {
  expect(pageOf(variants[variant](note))).toEqual({html: pageOf(plain(note)).html, messages: []})
})

test.each(Object.entries(notes))('%s holds text in other scripts', (_, note) => {
  const inScripts = (text) => text.replace(/\bA\b/g, 'مرحبا 日本語 👩‍🔬')
  // A column's least width follows its words.
  const htmlOf = (text) => pageOf(text).html.replace(/\d+em \+/g, '')
  expect(htmlOf(inScripts(plain(note)))).toBe(inScripts(htmlOf(plain(note))))
})

test('digits of another script are named as the cause', () => {
  expect(pageOf('::: {.columns gap=٢em}\n:::').messages).toMatchObject([
    {line: 1, reason: expect.stringContaining('`٢em`')}
  ])
})
