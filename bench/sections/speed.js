import assert from 'node:assert/strict'
import {withColumns, withoutMarkers} from '../documents.js'
import {pairCells, pairHeads, printHead, printRow, timePairs} from '../measure.js'
import {directive, noPlugin, ours, oursWithAll} from '../pipelines.js'

const pairsBySize = {5: 301, 55: 201, 550: 11}
const tagsOf = (html) => html.match(/<(?!style)\w+/g).join()
const comparisons = [
  ['Columns', withColumns, [5, 55, 550], ours, 'remark-directive and a visitor', directive],
  // At 550 kB the host's own parser takes minutes over so many lists.
  ['No markers', withoutMarkers, [5, 55], ours, 'no plugin', noPlugin],
  ['No markers, every option on', withoutMarkers, [5, 55], oursWithAll, 'no plugin', noPlugin]
]

printHead('Document', 'Against', ...pairHeads)
for (const [name, makeDocument, sizes, own, rivalName, rival] of comparisons) {
  for (const kilobytes of sizes) {
    const markdown = makeDocument(kilobytes * 1000)
    assert.equal(tagsOf(own(markdown)), tagsOf(rival(markdown)), 'both do the same work')
    const measure = (count) =>
      timePairs(
        () => own(markdown),
        () => rival(markdown),
        count
      )
    measure(Math.ceil(pairsBySize[kilobytes] / 5))
    printRow(`${name}, ${kilobytes} kB`, rivalName, ...pairCells(measure(pairsBySize[kilobytes])))
  }
}

const markdown = withColumns(5000)
const content = markdown.replace(/^:::.*/gm, '')
printRow(
  'The content of the 5 kB columns, with no plugin',
  'remark-directive and a visitor',
  ...pairCells(
    timePairs(
      () => noPlugin(content),
      () => directive(markdown),
      pairsBySize[5]
    )
  )
)
