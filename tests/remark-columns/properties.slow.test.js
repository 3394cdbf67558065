import fc from 'fast-check'
import {check} from 'remark-columns/edit'
import remarkDirective from 'remark-directive'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {documents} from '../support/documents.js'
import {renderLikeGatsby} from '../support/gatsby.js'
import {neighbours, parse} from '../support/render.js'
import {runs, wordsIn} from '../support/runs.js'

const ours = /^column|^admonition|^anyBlock|^fencedDiv/

function checkPositions(node, input) {
  const {start, end} = node.position
  for (const {line, offset} of [start, end]) {
    expect(input.slice(0, offset).split('\n').length, `line of ${node.type}`).toBe(line)
  }
  // The host's own lists can overlap.
  if (!node.children || ![node, ...node.children].some(({type}) => ours.test(type))) return
  let previous = start.offset
  for (const child of node.children.filter(({position}) => position)) {
    expect(child.position.start.offset, `start of ${child.type}`).toBeGreaterThanOrEqual(previous)
    previous = child.position.end.offset
  }
  expect(previous, `end of ${node.type}`).toBeLessThanOrEqual(end.offset)
}

test.each([
  ['alone', {}],
  ['with admonitions', {options: {admonitions: {copyButton: true}}}],
  ['with AnyBlock', {options: {admonitions: true, anyBlock: true}}],
  ['beside remark-directive', {after: [remarkDirective]}]
])('any document keeps its words, its positions and the shape of our nodes: %s', (_, setup) => {
  const property = fc.property(documents, (input) => {
    const words = []
    const hidden = []
    visit(parse(input, setup).tree, (node, _index, parent) => {
      hidden.push(...wordsIn(JSON.stringify(node.data?.hidden ?? '')))
      words.push(...wordsIn(node.value ?? ''))
      expect(node.type === 'column').toBe(parent?.type === 'columns')
      expect(node.type).not.toMatch(/^columns./)
      if (node.position) checkPositions(node, input)
    })
    expect(words).toEqual(wordsIn(input).filter((word) => !hidden.includes(word)))
  })
  fc.assert(property, runs(1000))
})

test.each(['fold', '#Caption'])('what %s adds lies after the text above its block', (step) => {
  const input = `[col|${step}]\n# Above\n@tab A`
  expect.hasAssertions()
  visit(parse(input, {options: {anyBlock: true}}).tree, (node) => checkPositions(node, input))
})

test("any document keeps its words on Gatsby's parser, with every column styled", () => {
  const property = fc.property(documents, (input) => {
    const later = (tree) =>
      expect(new Set(wordsIn(JSON.stringify(tree)))).toEqual(new Set(wordsIn(input)))
    expect(
      renderLikeGatsby(input, {later, options: {admonitions: true, anyBlock: true}}).html
    ).not.toMatch(/data-md-columns?\b|nodeIndex/i)
  })
  fc.assert(property, runs(1000))
})

test('check skips no note that has a message', () => {
  const slips = [
    'a — end-colum —',
    '*a* --- column-break',
    'end-multi-column',
    '%% col-strat %%',
    'a ::: columns'
  ]
  const others = [
    ':: colums',
    '\\columbreak',
    '**a**-- end-multi-colum',
    '!!! tip: a',
    'a %% col-end %% *b*',
    '[tabs|a]\n- b'
  ]
  const note = fc.oneof(
    documents.map((text) => text.split('\n').slice(0, 2).join('\n')),
    fc
      .tuple(fc.constantFrom('', '> ', '1. ', '# ', 'a\n'), fc.constantFrom(...slips, ...others))
      .map((parts) => parts.join(''))
  )
  const options = {admonitions: true, anyBlock: true}
  const property = fc.property(note, (input) => {
    expect(check(input, {plugins: neighbours}).map(String)).toEqual(
      parse(input, {options}).messages.map(String)
    )
  })
  fc.assert(property, runs(1000))
})
