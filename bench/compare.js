import assert from 'node:assert/strict'
import {pairCells, pairHeads, printHead, printRow, timePairs} from './measure.js'

const tagsOf = (html) => html.match(/<(?!style)\w+/g).join()

/** Prints a row for each size of each comparison. `pairsBySize` has the sizes in kB as its keys. */
export function compare(comparisons) {
  printHead('Document', 'Against', ...pairHeads)
  for (const [name, makeDocument, pairsBySize, own, rivalName, rival] of comparisons) {
    for (const [kilobytes, pairs] of Object.entries(pairsBySize)) {
      const markdown = makeDocument(kilobytes * 1000)
      assert.equal(tagsOf(own(markdown)), tagsOf(rival(markdown)), 'both do the same work')
      const measure = (count) =>
        timePairs(
          () => own(markdown),
          () => rival(markdown),
          count
        )
      measure(Math.ceil(pairs / 5))
      printRow(`${name}, ${kilobytes} kB`, rivalName, ...pairCells(measure(pairs)))
    }
  }
}
