import rehypeColumns from 'rehype-columns'
import rehypeStringify from 'rehype-stringify'
import remarkColumns, {column, columns} from 'remark-columns'
import remarkDirective from 'remark-directive'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {outline} from '../support/html.js'
import {directiveRegion, firstNode, markerRegion} from '../support/regions.js'
import {parse, render} from '../support/render.js'

const paragraph = (value) => ({type: 'paragraph', children: [{type: 'text', value}]})
const sourceOf = (input, {position}) => input.slice(position.start.offset, position.end.offset)

function toHtml(tree, plugins = []) {
  const processor = unified().use(plugins).use(remarkRehype).use(rehypeColumns).use(rehypeStringify)
  return processor.stringify(processor.runSync(tree))
}

test('nodes span their source', () => {
  const input = 'Above\r\n\r\n::::columns\r\n:::column[*T*]\r\n# A\r\n:::\r\n::::\r\nBelow'
  const region = parse(input).tree.children[1]
  const [first] = region.children
  expect(sourceOf(input, region)).toBe('::::columns\r\n:::column[*T*]\r\n# A\r\n:::\r\n::::')
  expect(sourceOf(input, first)).toBe(':::column[*T*]\r\n# A\r\n:::')
  expect(first.children.map((node) => sourceOf(input, node))).toEqual(['*T*', '# A'])
  expect(first.children[1].position.start).toMatchObject({line: 5, column: 1})
})

test('content in a quoted, nested region has true positions', () => {
  const inner = markerRegion('Border: off', ['- one\n- *two*', 'three\n\n> four'])
  const input = directiveRegion('', [inner, 'five']).replace(/^/gm, '> ')
  const texts = []
  visit(parse(input).tree, 'text', (node) => {
    const {line, column: at} = node.position.start
    expect(input.split('\n')[line - 1].slice(at - 1)).toMatch(new RegExp(`^${node.value}`))
    texts.push(sourceOf(input, node))
  })
  expect(texts).toEqual(['one', 'two', 'three', 'four', 'five'])
})

test('the ID of a marker region is data, not an HTML id', () => {
  const input = '--- start-multi-column: my "notes" <1>\nA\n--- end-multi-column'
  expect(firstNode(input).regionId).toBe('my "notes" <1>')
  expect(render(input).html).toContain('data-md-region-id="my &#x22;notes&#x22; <1>"')
  expect(render(input).html).not.toContain(' id=')
})

test('builders make the page that Markdown makes, with or without the plugin', () => {
  const build = () => ({
    type: 'root',
    children: [
      columns({gap: ['2rem']}, [column({width: '40%'}, [paragraph('A')]), column([paragraph('B')])])
    ]
  })
  const {html} = render(directiveRegion('gap=2rem', [['width=40%', 'A'], 'B']))
  expect(toHtml(build())).toBe(html)
  expect(toHtml(build(), [remarkColumns])).toBe(html)
})

test('columns() takes only columns', () => {
  expect(() => columns([paragraph('A')])).toThrow(/only column nodes, not `paragraph`/)
})

test('directive nodes that another parser made are rewritten', () => {
  const input =
    '::::columns{gap=1em}\n:::column[T]{width=40%}\nA\n:::\n:::column\nB\n:::\n::::\n\n:::columns\nC\n::column-break\nD\n:::'
  const tree = unified().use(remarkParse).use(remarkDirective).parse(input)
  const html = toHtml(tree, [remarkColumns])
  expect(outline(html)).toBe('[ T A | B ] [ C | D ]')
  expect(html).toBe(render(input).html)
})

test.each(['before', 'after'])(
  "the host's directives stay its own, with remark-directive %s",
  (order) => {
    const input = directiveRegion('', [':::note[Label]{.a key=b}\nA\n:::', '::: aside\nB\n:::'])
    const [first, second] = firstNode(input, {[order]: [remarkDirective]}).children
    expect(first.children).toMatchObject([
      {
        type: 'containerDirective',
        name: 'note',
        attributes: {class: 'a', key: 'b'},
        children: [{data: {directiveLabel: true}}, paragraph('A')]
      }
    ])
    expect(second.children).toMatchObject([{type: 'fencedDiv', className: ['aside']}])
  }
)

test('a processor keeps nothing from one file to the next', () => {
  const processor = unified()
    .use(remarkParse)
    .use(remarkColumns)
    .use(remarkRehype)
    .use(rehypeColumns)
    .use(rehypeStringify)
  const first = String(processor.processSync(markerRegion([])))
  processor.processSync('::: columns\n::: column\nNever closed')
  expect(String(processor.processSync(':::column\nA\n:::'))).toBe('<p>:::column\nA\n:::</p>')
  expect(String(processor.processSync(markerRegion([])))).toBe(first)
})

test("another plugin's fields on our nodes stay out of the HTML", () => {
  const input = `${directiveRegion('rule=dotted', ['> [!tip] T\n> A', '::: box\nB\n:::'])}\n[col]\n- C\n- D\n`
  const options = {admonitions: true, anyBlock: true}
  const annotate = () => (tree) =>
    visit(tree, (node, _, parent) => {
      Object.assign(node, {parent, secret: 'x'})
      if (node.rule) node.rule.owner = node
    })
  const {html} = render(input, {options})
  expect(render(input, {options, before: [annotate]}).html).toBe(html)
  const {tree} = parse(input, {options, after: [annotate]})
  expect(toHtml(tree, [remarkColumns])).toBe(html)
})

test.each(['> \\[!tip] T\n> A', '> \\[!col]\n> A\n>\n> B', '- \\!!!col\n  - A\n  - B'])(
  'an escaped marker stays text when the tree is run with no file: %j',
  (input) => {
    const processor = unified().use(remarkParse).use(remarkColumns, {admonitions: true})
    const tree = processor.runSync(structuredClone(processor.parse(input)))
    expect(tree).toEqual(unified().use(remarkParse).parse(input))
  }
)

test("columns that another parser made are found in the host's element", () => {
  const input = '::::columns\n<Staff>\n:::column\nA\n:::\n</Staff>\n:::column\nB\n:::\n::::'
  const tree = unified().use(remarkParse).use(remarkMdx).use(remarkDirective).parse(input)
  const [first] = unified().use(remarkColumns).runSync(tree).children[0].children
  expect(first.children).toMatchObject([{name: 'Staff', children: [paragraph('A')]}])
})
