// `BENCH_FOLDER` names a folder of notes. Those that have columns take the place of the generated ones.
import {unified} from '@astrojs/markdown-remark'
import {satteri} from '@astrojs/markdown-satteri'
import {rendererOf} from '../astro-processors.js'
import {pairCells, pairHeads, printHead, printRow, timeInTurns} from '../measure.js'
import {generatedNotes, notesIn} from '../notes.js'
import {everyOption, forNotes} from '../pipelines.js'

const folder = process.env.BENCH_FOLDER
const notes = folder ? notesIn(folder).filter(hasColumns) : generatedNotes
const {onSatteri, byDefault, handedBack, onUnified, directive, satteriAlone} = forNotes
const withPreset = (processor) => rendererOf(processor, {...everyOption, notes: true})

const comparisons = [
  ['On Sätteri', onSatteri, 'remark-directive and a visitor on unified', directive],
  ['On Sätteri, with no options', byDefault, 'the same', directive],
  ['Sätteri only gives its tree and takes it back', handedBack, 'the same', directive],
  ['On Sätteri', onSatteri, 'Sätteri alone', satteriAlone],
  ['On unified', onUnified, 'remark-directive and a visitor', directive],
  [
    "`notes: true` on Astro's Sätteri",
    await withPreset(satteri()),
    "the same on Astro's `unified()`",
    await withPreset(unified())
  ]
]

const kilobytes = Math.round(Buffer.byteLength(notes.join('')) / 1000)
printHead(`${notes.length} notes with columns, ${kilobytes} kB`, 'Against', ...pairHeads)
for (const [name, own, rivalName, rival] of comparisons)
  printRow(name, rivalName, ...pairCells(await timeInTurns(own, rival, notes, 5)))

function hasColumns(markdown) {
  return /class="md-columns/.test(forNotes.onSatteri(markdown))
}
