import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {floods} from '../floods.js'
import {printHead, printRow} from '../measure.js'
import {oursWithAll} from '../pipelines.js'
import {profile, profileHeads} from '../profile.js'

const args = [
  '--max-old-space-size=512',
  join(import.meta.dirname, '../run-floods.js'),
  '--compare'
]
const results = JSON.parse(execFileSync(process.execPath, args))
const slow = results.filter(({hostTime}) => hostTime)

printHead('Flood', 'Ends in', 'Ours (s)', 'No plugin (s)')
for (const {name, outcome, time, hostTime} of slow)
  printRow(name, outcome, (time / 1000).toFixed(1), (hostTime / 1000).toFixed(1))
printRow(`The other ${results.length - slow.length}`, 'page or error', 'under 1', '')

printHead('Flood', ...profileHeads)
for (const {name, outcome} of slow) {
  const render = () => oursWithAll(floods[name]())
  printRow(name, ...(await profile(outcome === 'page' ? render : () => assert.throws(render))))
}
