import {tests as examples} from 'commonmark-spec'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {parse} from '../support/render.js'

const withoutPositions = (nodes) =>
  JSON.parse(JSON.stringify(nodes, (key, value) => (key === 'position' ? undefined : value)))

// Those that leave code or raw HTML open hide any marker below them, as they should.
const closedExamples = examples
  .map(({markdown, number}) => ({number, markdown: markdown.replaceAll('→', '\t')}))
  .filter(({markdown}) => parse(`${markdown}\n# End`).tree.children.at(-1).type === 'heading')

test.each([
  [
    'a marker region',
    (body) => `--- start-multi-column\n\n${body}--- column-break ---\n--- end-multi-column`
  ],
  ['a fence', (body) => `::: columns\n::: column\n${body}:::\n:::\n`]
])('each CommonMark example means in %s what it means alone', (_, wrap) => {
  expect(closedExamples.length).toBeGreaterThan(600)
  for (const {markdown, number} of closedExamples) {
    const {tree, messages} = parse(wrap(markdown))
    expect.soft(messages, `example ${number}`).toEqual([])
    expect
      .soft(withoutPositions(tree.children[0].children[0].children), `example ${number}`)
      .toEqual(withoutPositions(parse(`\n${markdown}`).tree.children))
  }
})

const placed = (tree) => {
  const nodes = []
  visit(tree, ({type, position: {start, end}}) => {
    nodes.push([type, start.line, start.column, start.offset, end.line, end.column, end.offset])
  })
  return nodes.slice(1)
}

// The lines above the first list or quote are tokenized on their own, where that is safe.
test.each([
  ['a list', '# Tea\n\nWarm the pot.\n\n- One\n- Two'],
  ['a quote', 'Warm the pot.\n \n> One\nlazy'],
  ['a number that may not interrupt text', 'Warm the pot.\n2. One\n\n3. Two'],
  ['a bullet in math', 'Sum\n\n$$\na\n\n- b\n$$\n\n- One'],
  ['a quote in a comment', '<!--\n\n> Hidden\n-->\n\n> Shown'],
  ['a rule', 'Warm the pot.\n\n* * *\nPour.'],
  ['emphasis under a table', '| a |\n|---|\n| b |\n\n*Pour*\n===']
])('%s in a column has the nodes and places that it has alone', (_, body) => {
  for (const lineEnding of ['\n', '\r\n']) {
    const text = (opener) => `${opener}\n${body}`.replaceAll('\n', lineEnding)
    const opener = '--- start-multi-column'
    const [column] = parse(text(opener)).tree.children[0].children
    expect(placed(column)).toEqual(placed(parse(text(' '.repeat(opener.length))).tree))
  }
})

test("another extension's container sees the block above it in a column", () => {
  const seen = []
  const looksBack = {
    tokenize(_effects, _ok, nok) {
      seen.push(this.events.map(([, token]) => this.sliceSerialize(token)).join())
      return nok
    }
  }
  function plugin() {
    this.data('micromarkExtensions').push({document: {['^'.charCodeAt(0)]: looksBack}})
  }
  parse('::: columns\nTerm\n\n^ Meaning\n:::', {after: [plugin]})
  expect(seen).toEqual([expect.stringContaining('Term')])
})

// The resolvers of a flow go over all of its events, which must not include those of a block in it.
test.each([
  ['a column', (body) => `::: columns\n${body}\n:::`],
  ['a column, above a list', (body) => `::: columns\n${body}\n\n- One\n:::`],
  ['a column fence', (body) => `\`\`\`col\n${body}\n\`\`\``],
  ['an admonition', (body) => `\`\`\`ad-tip\n${body}\n\`\`\``]
])('a table in %s stays whole when the note has another', (_, wrap) => {
  const table = '| a |\n|:--|\n| b |'
  const {tree} = parse(`${table}\n\n${wrap(table)}\n\n${table}`, {options: {admonitions: true}})
  const tables = []
  visit(tree, 'table', (node) => {
    tables.push(withoutPositions(node))
  })
  expect(tables).toEqual(Array(3).fill(withoutPositions(parse(table).tree.children[0])))
})
