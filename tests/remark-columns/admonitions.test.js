import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {select} from '../support/html.js'
import {firstNode} from '../support/regions.js'
import {render} from '../support/render.js'

const options = {admonitions: true}
const fence = (type, ...lines) => [`\`\`\`ad-${type}`, ...lines, '```\n'].join('\n')
const iconOf = (input, rehypeOptions) =>
  /<svg.*<\/svg>/.exec(render(input, {options, rehypeOptions}).html)[0]

test.each([
  ['note seealso', '68, 138, 255'],
  ['abstract summary tldr', '0, 176, 255'],
  ['info todo', '0, 184, 212'],
  ['tip hint important', '0, 191, 165'],
  ['success check done', '0, 200, 83'],
  ['question help faq', '100, 221, 23'],
  ['warning caution attention', '255, 145, 0'],
  ['failure fail missing', '255, 82, 82'],
  ['danger error', '255, 23, 68'],
  ['bug', '245, 0, 87'],
  ['example', '124, 77, 255'],
  ['quote cite', '158, 158, 158']
])('%s are one type in every form', (names, typeColor) => {
  for (const name of names.split(' ')) {
    for (const input of [fence(name, 'A'), `!!! ${name}\n    A`, `> [!${name}]\n> A`]) {
      const children = [
        {type: 'admonitionTitle', children: [{value: name[0].toUpperCase() + name.slice(1)}]},
        {type: 'admonitionContent', children: [{type: 'paragraph'}]}
      ]
      expect(firstNode(input, {options})).toMatchObject({
        type: 'admonition',
        name,
        typeColor,
        children
      })
    }
    expect(iconOf(fence(name)) === iconOf(fence('unknown'))).toBe(names.startsWith('note'))
  }
})

test.each([
  ['10, 20, 30', '10, 20, 30'],
  ['10,20,30', '10, 20, 30'],
  ['rgb(10, 20, 30)', '10, 20, 30'],
  ['#0A141E', '10, 20, 30'],
  ['#f00', '255, 0, 0'],
  ['hsl(120, 100%, 25%)', '0, 128, 0'],
  ['hsb(240, 100%, 50%)', '0, 0, 128'],
  ['hsv(0, 0, 100)', '255, 255, 255'],
  ['teal', '0, 128, 128']
])('color: %s', (value, color) => {
  expect(firstNode(fence('note', `color: ${value}`), {options}).color).toBe(color)
})

test.each(['300, 0, 0', 'constructor', 'url(x)', 'red}'])('color: %s is refused', (value) => {
  expect(render(fence('note', `color: ${value}`), {options}).messages).toMatchObject([{line: 2}])
})

test.each([
  ['open', 'open'],
  ['closed', 'closed'],
  ['', 'closed'],
  ['true', 'closed'],
  ['none', undefined],
  ['false', undefined]
])('collapse: %j beats the default', (value, collapse) => {
  for (const site of ['open', 'closed', 'none']) {
    const setup = {options: {admonitions: {collapse: site}}}
    expect(firstNode(fence('note', `collapse: ${value}`), setup).collapse).toBe(collapse)
  }
})

test('icons go by Lucide and Font Awesome names, and fall back to the type', () => {
  const named = (icon, rehypeOptions) => iconOf(fence('bug', `icon: ${icon}`), rehypeOptions)
  for (const name of ['flame', 'fire', 'fas fa-fire', 'lucide-flame'])
    expect(named(name)).toBe(iconOf(fence('tip')))
  expect(named('constructor')).toBe(iconOf(fence('bug')))
  expect(named('dash', {icons: {dash: [['path', {d: 'M4 12h16'}]]}})).toContain('d="M4 12h16"')
})

test('every icon on the styling page is drawn', () => {
  const docs = readFileSync(new URL('../../docs/styling.md', import.meta.url), 'utf8')
  const names = /These are built in:([^#]*)/.exec(docs)[1].match(/(?<=`)[a-z\d-]+(?=`)/g)
  expect(new Set(names.map((name) => iconOf(fence('bug', `icon: ${name}`)))).size).toBe(
    names.length
  )
})

test.each([
  ['!!! tip Drink tea\n    A', ['unquoted-title']],
  ['!!! tip inline end\n    A', []],
  ['!!! note: Tea\n    A', ['near-miss']],
  ['??? warning Do not feed goats, ever.', ['near-miss']]
])('a title with no quotes gets a warning: %j', (input, rules) => {
  expect(render(input, {options}).messages.map(({ruleId}) => ruleId)).toEqual(rules)
})

test('a type and its metadata stay text', () => {
  const {html} = render('> [!a"onclick=x|"onclick=y] T', {options})
  expect(select('.admonition', html)[0].properties).toEqual({
    className: ['admonition', 'admonition-a-onclick-x'],
    dataCalloutMetadata: '"onclick=y',
    dataMdc: '',
    style: '--mdc-type:68, 138, 255'
  })
})

test.each([
  Array.from({length: 65}, (_, depth) => `${'>'.repeat(depth + 1)} [!note]\n`).join(''),
  Array.from({length: 200}, (_, depth) => `${'    '.repeat(depth)}!!! note\n`).join(''),
  Array.from({length: 200}, (_, depth) => `${'`'.repeat(203 - depth)}ad-note\n`).join('')
])('admonitions nest no deeper than 64: %#', (input) => {
  expect(() => render(input, {options})).toThrow(/64 deep/)
})

test.each([
  ['yes', /`admonitions` must be true, false or an object/],
  [{copy: true}, /`copy`/],
  [{forms: ['fences']}, /did you mean `fence`/],
  [{collapse: true}, /`admonitions.collapse`/],
  [{types: {a: {color: 'x'}}}, /`admonitions.types.a.color` must be a colour/]
])('a wrong option names itself: %j', (admonitions, message) => {
  expect(() => render('', {options: {admonitions}})).toThrow(message)
})
