import {fromHtml} from 'hast-util-from-html'
import rehypeColumns, {allowColumns} from 'rehype-columns'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {run} from '../support/cli.js'
import {nodesOf} from '../support/docs.js'
import {select} from '../support/html.js'

const payloads = [
  '"><script>evil()</script>',
  "' onmouseover='evil()",
  '" onmouseover="evil()',
  '</style><img src=x onerror=evil()>',
  'red;position:fixed;background:url(//evil)',
  '1px}body{display:none}evil{',
  'var(--a);evil:1',
  'rgb(0,0,0) url(evil)',
  'expression(evil())',
  '\\75rl(evil)',
  'javascript:evil()',
  'evil\u2028/*',
  '__proto__',
  'constructor'
]

const settingNames = nodesOf('docs/settings.md', 'table')
  .filter(({children}) => children[0].children[0].children[0].value === 'Setting')
  .flatMap(({children}) => children.slice(1).map((row) => row.children[0].children[0].value))
const attributeNames = [
  ...settingNames.map((name) => name.replaceAll(' ', '-')),
  ...'id class style lang dir title onclick'.split(' ')
]
const quoted = (text) => `"${text.replaceAll('"', '&quot;')}"`

/** Every place where an author's text reaches an attribute, a class or CSS. */
const places = {
  'an ID': (text) => `--- start-multi-column: ${text}\nA`,
  'a settings block': (text) =>
    `--- start-multi-column\n~~~settings\n${settingNames.map((name) => `${name}: ${text}`).join('\n')}\n~~~\nA`,
  attributes: (text) => {
    const attributes = attributeNames.map((name) => `${name}=${quoted(text)}`).join(' ')
    return `::: {.columns ${attributes}}\n::: {.column ${attributes}}\n::: {.box ${attributes}}\nA`
  },
  'names and shorthands': (text) => `::: {.columns .${text} #${text} ${text}=1}\n::: ${text}\nA`,
  tokens: (text) =>
    `%% col-start:b:${text},bc:${text} %%\n%% col-break:sep:1,ss:custom,${'w b t bc sc sw sx stk'.split(' ').map((name) => `${name}:${text}`)} %%\n!tip: A`,
  'callout metadata': (text) => `> [!multi-column|${text}]\n>> [!note|${text}]\n>\n>> [!${text}]`,
  'fence settings': (text) =>
    `~~~~col\n~~~col-md\n${'flexGrow height textAlign borderColor borderPadding'
      .split(' ')
      .map((name) => `${name}=${text}`)
      .join('\n')}\n===\nA`,
  parameters: (text) =>
    `~~~ad-${text}\n~~~\n~~~ad-note\ncolor: ${text}\nicon: ${text}\nmetadata: ${text}\ncollapse: ${text}\n${text}\n~~~`,
  'a bang line': (text) => `!!! note ${text}\n    A\n\n!!! ad-${text}\n    A`,
  steps: (text) =>
    'addClass addDiv width scroll overfold fold flow code'
      .split(' ')
      .map((step) => `[table|${step}(${text})]\n- A\n\n[${step}(${text})|md]\n- A\n`)
      .join('\n'),
  labels: (text) =>
    ['tabs', 'dir', 'lt', 'flow', 'text'].map((step) => `[${step}]\n- ${text}\n  - A\n`).join('\n'),
  'front matter': (text) => [
    'A',
    {
      'Multi-Column Markdown': Object.fromEntries(
        settingNames.filter((name) => !/count|number/i.test(name)).map((name) => [name, text])
      )
    }
  ]
}

function render(written, ...rehypePlugins) {
  const [value, matter] = [written].flat()
  return String(
    unified()
      .use(remarkParse)
      .use(remarkColumns, {admonitions: {copyButton: true}, anyBlock: true})
      .use(remarkRehype, {allowDangerousHtml: rehypePlugins.length > 0})
      .use([...rehypePlugins, rehypeColumns])
      .use(rehypeStringify)
      .processSync({value, data: {matter}})
  )
}

/** Whatever in the page could run, load or restyle something. */
function dangersIn(html) {
  const dangers = []
  visit(fromHtml(html, {fragment: true}), 'element', ({tagName, properties, children}) => {
    if (/^(?:script|img|iframe|a)$/.test(tagName)) dangers.push(tagName)
    if (tagName === 'style' && children[0].value.includes('evil')) dangers.push('the sheet')
    for (const [name, value] of Object.entries(properties)) {
      const isCss = name === 'style' && /evil|url\(|fixed|[{}<>\\]/.test(value)
      if (isCss || /^(?:on|src|href)/i.test(name)) dangers.push(`${name}=${value}`)
    }
  })
  return dangers
}

test('the test can see each kind of danger', () => {
  expect(
    dangersIn('<p style="a:url(b)" onclick="c"><script></script><style>evil</style>')
  ).toHaveLength(4)
})

test.each(Object.entries(places))('hostile text in %s stays text', (_, write) => {
  expect(render(write('harmless'))).toMatch(/class="(?:md-|admonition)/)
  for (const payload of payloads) expect(dangersIn(render(write(payload))), payload).toEqual([])
})

test('hostile text in a forged bare element is dropped', () => {
  const names = allowColumns({}).attributes.div.map((name) =>
    name.replace(/[A-Z]/g, '-$&').toLowerCase()
  )
  const parts = 'tabs tab cards table width diagram scroll clip group row cell'.split(' ')
  for (const payload of payloads) {
    const forged = names
      .filter((name) => !/^data-md-(?:columns?|admonition|part|title|content|break)$/.test(name))
      .map((name) => `${name}=${quoted(payload)}`)
      .join(' ')
    const element = (mark, inside = 'A') => `<div data-md-${mark} ${forged}>${inside}</div>`
    const html = render(
      [
        element(
          'columns data-md-rule=true data-md-frame=true',
          element('column data-md-border=true data-md-separator=true', element('header'))
        ),
        element('admonition', element('title') + element('content')),
        ...parts.map((part) => element(`part=${part}`))
      ].join('\n'),
      rehypeRaw
    )
    expect(select('.md-column, .admonition, .md-cards', html), payload).toHaveLength(3)
    expect(dangersIn(html), payload).toEqual([])
  }
})

test("hostile text in the page's title and language stays text", () => {
  const text = `</title>${payloads.slice(0, 4).join('')}`
  const input = `---\n${['title', 'lang', 'dir'].map((key) => `${key}: ${JSON.stringify(text)}`).join('\n')}\n---\n`
  const page = fromHtml(run(['render'], {input}).stdout)
  const elements = []
  visit(page, 'element', (node) => {
    elements.push(node)
  })
  expect(elements.map(({tagName}) => tagName).join(' ')).toBe(
    'html head meta meta title link style body main h1'
  )
  expect([elements[0].properties, elements[4].children[0].value]).toEqual([
    {lang: text, dir: text},
    text
  ])
})
