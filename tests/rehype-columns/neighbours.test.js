import {readFileSync} from 'node:fs'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeColumns, {allowColumns} from 'rehype-columns'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkSmartypants from 'remark-smartypants'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {nodesOf} from '../support/docs.js'
import {outline, select} from '../support/html.js'
import {oneToThree, reflowed} from '../support/layouts.js'
import {directiveRegion, markerRegion} from '../support/regions.js'
import {render, renderMdx} from '../support/render.js'

const showcase = readFileSync(new URL('../../examples/showcase.md', import.meta.url), 'utf8')
const rareSettings = directiveRegion(
  'frame="2px dotted red" lines per-row=2 wrap=off padding="1 2" radius=1',
  [
    [
      'separator="2px dashed red" separator-text=x border-style=dotted border-width=2 height=shortest',
      'A'
    ],
    ['valign=top max-height=9em overflow=hidden align=end align-tables=off', 'B']
  ]
)
const notes = [
  // The sanitiser gives an id a prefix.
  showcase.replace('#fig-spit ', ''),
  rareSettings,
  reflowed(['Col Count: 2'], 'A\n\\columnbreak\nB'),
  reflowed(['Align: [left, right]'], 'A\n\\columnbreak\n'.repeat(3))
]
const safeOrder = [rehypeRaw, [rehypeSanitize, allowColumns(defaultSchema)], rehypeColumns]

function through(rehypePlugins, markdown) {
  const processor = unified().use([
    remarkParse,
    remarkFrontmatter,
    [remarkColumns, {admonitions: true, anyBlock: true}],
    [remarkRehype, {allowDangerousHtml: true}]
  ])
  return String(processor.use(rehypePlugins).use(rehypeStringify).processSync(markdown))
}

const looksOf = (html) =>
  select('style, [class*=md-], [class*=mdc-], [class*=admonition]', html).map(
    ({properties, children}) => [
      properties.className,
      properties.style,
      children[0]?.value?.trim() || undefined
    ]
  )

test.each([
  ['rehype-raw before', [rehypeRaw, rehypeColumns]],
  ['rehype-raw after', [rehypeColumns, rehypeRaw]],
  ['rehype-sanitize before', safeOrder]
])('with %s us, the columns look the same', (_, plugins) => {
  for (const note of notes) {
    expect(looksOf(through(plugins, note))).toEqual(looksOf(through([rehypeColumns], note)))
  }
  expect(
    select(
      '.md-column > details > p > em',
      through(plugins, markerRegion([], ['<details>\n\n*A*\n</details>', 'B']))
    )
  ).toHaveLength(1)
})

test('in the safe order, an author gets no script, class or style of their own', () => {
  const forged =
    '<div data-md-columns data-md-gap="0;position:fixed" class="admin" style="position:fixed" onclick="x()"><div data-md-column data-md-background="url(//x)">B</div></div>'
  const html = through(
    safeOrder,
    directiveRegion('#login .admin style="opacity:0"', [
      '<script>x()</script><style>p{top:0}</style>\n\nA',
      forged
    ])
  )
  expect(outline(html)).toMatch(/A \| \[ B \] \]$/)
  expect(select('style', html)).toHaveLength(1)
  expect(html).not.toMatch(/<script|onclick|admin|fixed|url\(|opacity|id="login"/)
})

test('allowColumns leaves the schema it is given alone', () => {
  const before = JSON.stringify(defaultSchema)
  expect(allowColumns(defaultSchema).attributes.div).toEqual(
    expect.arrayContaining([...defaultSchema.attributes.div, 'dataMdColumns'])
  )
  expect(JSON.stringify(defaultSchema)).toBe(before)
})

const sanitized = (schema, markdown) => through([rehypeRaw, [rehypeSanitize, schema]], markdown)

const partialSchemas = [
  {},
  {clobberPrefix: 'x-'},
  {tagNames: ['a', 'img', 'p']},
  {attributes: {a: ['href']}},
  // To the sanitiser, an empty field is not a missing one: it allows any tag, or no attribute.
  {tagNames: null},
  {tagNames: undefined},
  {attributes: null},
  {attributes: undefined}
]

test.each(partialSchemas)('allowColumns(%o) treats other content as the schema does', (schema) => {
  const note = '[A](/a "B") ![C](/c.png) <u onclick="x()">D</u> [E](javascript:x)\n\n# F'
  expect(sanitized(allowColumns(schema), note)).toBe(sanitized(schema, note))
})

test.each(partialSchemas)('allowColumns(%o) keeps every bare element', (schema) => {
  const bareIn = (html) =>
    select('*', html).flatMap(({tagName, properties}) =>
      Object.keys(properties).flatMap((name) => (/^dataMd/.test(name) ? `${tagName} ${name}` : []))
    )
  const expected = bareIn(through([rehypeRaw], showcase))
  expect(expected).toContain('label dataMdPart')
  expect(bareIn(sanitized(allowColumns(schema), showcase))).toEqual(expected)
})

test('the docs list exactly what allowColumns adds', () => {
  const rows = nodesOf('docs/neighbours.md', 'table').at(-1).children.slice(1)
  const codeIn = ({children}) =>
    children.flatMap(({type, value}) => (type === 'inlineCode' ? value : []))
  const listed = rows.flatMap(({children: [tags, names]}) =>
    codeIn(tags).flatMap((tag) => codeIn(names).map((name) => `${tag} ${name}`))
  )
  const {tagNames, attributes} = allowColumns({tagNames: [], attributes: {}})
  const added = Object.entries(attributes).flatMap(([tag, names]) =>
    names.map((name) => `${tag} ${name.replace(/^dataMd.+/, 'data-md-*')}`)
  )
  expect(new Set(listed)).toEqual(new Set(added))
  expect(tagNames).toEqual(Object.keys(attributes))
})

test('rehype-slug reaches headings in columns', () => {
  const html = through([rehypeSlug, rehypeColumns], markerRegion([], ['# A', '# A']))
  expect(select('.md-column > h1', html).map(({properties}) => properties.id)).toEqual(['a', 'a-1'])
})

test.each(['before', 'after'])(
  'remark-smartypants %s us changes the prose and no marker',
  (order) => {
    for (const input of Object.values(oneToThree)) {
      const {html, messages} = render(input.replace(/\bC$/m, '"C" -- D'), {
        [order]: [remarkSmartypants]
      })
      expect([outline(html), messages]).toEqual(['[ A B | “C” — D ]', []])
    }
  }
)

test('react-markdown renders the columns and their sheet', () => {
  const properties = {
    remarkPlugins: [remarkFrontmatter, [remarkColumns, {admonitions: true, anyBlock: true}]],
    rehypePlugins: [rehypeColumns]
  }
  const html = renderToStaticMarkup(createElement(Markdown, properties, showcase))
  expect(looksOf(html)).toEqual(looksOf(through([rehypeColumns], showcase)))
})

test('MDX components can replace our elements', () => {
  const div = (properties) =>
    createElement(/\bmd-column\b(?!-)/.test(properties.className) ? 'section' : 'div', properties)
  const {html} = renderMdx(directiveRegion('widths="1 3"', ['# A', 'B']), {
    components: {div, h1: 'h2'}
  })
  expect(select('div.md-columns > section.md-column[style]', html)).toHaveLength(2)
  expect(select('section > h2', html)).toHaveLength(1)
})
