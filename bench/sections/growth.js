import {growing, steep} from '../documents.js'
import {inProcess, printHead, printRow, timePairs} from '../measure.js'
import {allOnSatteri, noPlugin, oursWithAll} from '../pipelines.js'

// Not the peak, which a process inherits from the one that starts it.
function megabytesAfter(name, count, pipeline) {
  const code = `
    import {growing} from './documents.js'
    import {${pipeline} as render} from './pipelines.js'
    render(growing[${JSON.stringify(name)}].write(${count}))
    console.log(process.memoryUsage.rss() / 2 ** 20)`
  return Number(inProcess(code))
}

printHead(
  'Ten times the',
  'Small input',
  'Large (ms)',
  'Small (ms)',
  'Ratio',
  'Interval',
  'Large (MB)',
  'Small (MB)',
  'Ratio'
)
measure('regions, on Sätteri', 'regions', 'allOnSatteri')
for (const name of Object.keys(growing)) measure(name, name, 'oursWithAll')
for (const name of steep) measure(`${name}, with no plugin`, name, 'noPlugin')

function measure(label, name, pipeline) {
  const {count, write} = growing[name]
  const render = {allOnSatteri, noPlugin, oursWithAll}[pipeline]
  const [large, small] = [write(count * 10), write(count)]
  render(large)
  // The small input is run ten times, so that it also pays for its garbage.
  const tenSmall = () => {
    for (let run = 0; run < 10; run++) render(small)
  }
  const {ours, theirs, ratio, interval} = timePairs(() => render(large), tenSmall, 21)
  const [largeMemory, smallMemory] = [
    megabytesAfter(name, count * 10, pipeline),
    megabytesAfter(name, count, pipeline)
  ]
  const times = [ours, theirs / 10, ratio * 10].map((value) => value.toFixed(1))
  printRow(
    label,
    count,
    ...times,
    interval.map((bound) => (bound * 10).toFixed(1)).join(' to '),
    largeMemory.toFixed(0),
    smallMemory.toFixed(0),
    (largeMemory / smallMemory).toFixed(1)
  )
}
