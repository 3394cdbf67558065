// BENCH_RELEASED names a built copy of the released version, which is otherwise built here.
// BENCH_NOTES is the size of the large vault.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {pairCells, pairHeads, printHead, printRow, timePairs} from '../measure.js'
import {writeVault} from '../vault.js'

const releasedCommit = 'ad15c5d'
const repeats = 3
const workspace = join(import.meta.dirname, '../..')
const large = Number(process.env.BENCH_NOTES ?? 2000)
const small = Math.ceil(large / 10)
const folder = mkdtempSync(join(tmpdir(), 'markdown-columns-bench-'))
const notes = (count) => `${count.toLocaleString('en')} notes`

try {
  const released = resolve(process.env.BENCH_RELEASED ?? buildReleased())
  for (const count of [large, small]) writeVault(join(folder, `vault-${count}`), count)
  const ours = render(workspace, large)
  const theirs = render(released, large)
  const fewer = render(workspace, small)
  // Neither version is to pay for reading its own code from the disk.
  fewer()
  render(released, small)()

  const work = `\`render\` of a vault of ${notes(large)}`
  printHead('Work', 'Against', ...pairHeads)
  printRow(work, 'the released version', ...pairCells(timePairs(ours, theirs, repeats)))
  printRow(work, notes(small), ...pairCells(timePairs(ours, fewer, repeats)))
} finally {
  rmSync(folder, {recursive: true})
}

/** Each run writes to an empty folder, since replacing pages is other work. */
function render(version, count) {
  const command = [join(version, 'packages/cli/bin.js'), 'render', join(folder, `vault-${count}`)]
  return () =>
    execFileSync(process.execPath, [...command, '-o', mkdtempSync(join(folder, 'site-'))], {
      stdio: 'pipe'
    })
}

function buildReleased() {
  const [copy, archive] = [join(folder, 'released'), join(folder, 'released.tar')]
  mkdirSync(copy)
  execFileSync('git', ['archive', '--output', archive, releasedCommit], {cwd: workspace})
  execFileSync('tar', ['-xf', archive, '-C', copy])
  execFileSync(process.execPath, ['scripts/setup.js'], {cwd: copy, stdio: 'pipe'})
  return copy
}
