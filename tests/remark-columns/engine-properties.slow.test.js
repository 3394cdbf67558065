import fc from 'fast-check'
import {createReader} from 'remark-columns/reader'
import {markdownToMdast} from 'satteri'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {documents} from '../support/documents.js'
import {engines, structureOf} from '../support/engines.js'
import {notes} from '../support/notes.js'
import {runs} from '../support/runs.js'

const options = {admonitions: true, anyBlock: true}

/** Where the engines' own Markdown differs, as it does on a few lazy lines, so may ours. */
function isSameWithoutUs(input) {
  const blocksOf = ({type, children = []}) =>
    type === 'paragraph' ? type : `${type}(${children.map(blocksOf)})`
  const trees = Object.values(engines).map((read) => read({input, options: {syntaxes: []}}).tree)
  return new Set(trees.map(blocksOf)).size === 1
}

test.each([
  ['well-formed notes', notes, 300],
  ['any document', documents, 1000]
])('the engines agree on the structure of %s', (_, inputs, count) => {
  const property = fc.property(inputs, (input) => {
    fc.pre(isSameWithoutUs(input))
    const [usual, ...others] = Object.values(engines).map((read) => {
      const {tree, messages} = read({input, options})
      return [structureOf(tree), messages.map(({line, ruleId}) => `${line} ${ruleId}`)]
    })
    for (const other of others) expect(other).toEqual(usual)
  })
  fc.assert(property, runs(count))
})

test('the sieve passes by no note that we would change or warn of', () => {
  const starts = documents.map((text) => text.split('\n').slice(0, 3).join('\n'))
  const reader = createReader(markdownToMdast, options)
  const property = fc.property(starts, (input) => {
    const file = new VFile(input)
    if (!reader.matters(input))
      expect([reader.read(file), file.messages]).toEqual([markdownToMdast(input), []])
  })
  fc.assert(property, runs(3000))
})
