import {growing, steep, withColumns, withoutMarkers} from '../documents.js'
import {printHead, printRow} from '../measure.js'
import {ours, oursWithAll} from '../pipelines.js'
import {profile, profileHeads} from '../profile.js'

printHead('Document', ...profileHeads)
await printProfile('Columns, 55 kB', withColumns(55_000), ours, 10)
await printProfile('No markers, every option on, 55 kB', withoutMarkers(55_000), oursWithAll, 10)
for (const [name, {count, write}] of Object.entries(growing)) {
  const label = (items) => `${items.toLocaleString('en')} ${name}`
  if (steep.includes(name)) await printProfile(label(count), write(count), oursWithAll, 100)
  await printProfile(label(count * 10), write(count * 10), oursWithAll, 10)
}

async function printProfile(name, markdown, render, runs) {
  const work = () => {
    for (let run = 0; run < runs; run++) render(markdown)
  }
  // Once for the compiler.
  work()
  printRow(name, ...(await profile(work)))
}
