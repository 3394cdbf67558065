import {growing, withColumns, withoutMarkers} from '../documents.js'
import {printHead, printRow} from '../measure.js'
import {ours, oursWithAll} from '../pipelines.js'
import {profile, profileHeads} from '../profile.js'

const documents = [
  ['Columns, 55 kB', withColumns(55_000), ours],
  ['No markers, every option on, 55 kB', withoutMarkers(55_000), oursWithAll],
  ...Object.entries(growing).map(([name, {count, write}]) => [
    `${(count * 10).toLocaleString('en')} ${name}`,
    write(count * 10),
    oursWithAll
  ])
]

printHead('Document', ...profileHeads)
for (const [name, markdown, render] of documents) {
  const renderFive = () => {
    for (let run = 0; run < 5; run++) render(markdown)
  }
  renderFive()
  printRow(name, ...(await profile(renderFive)))
}
