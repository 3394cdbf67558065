// Records in tests/cli/quarto.yaml which marked words Quarto publishes. It needs `quarto`, R and knitr.
// With no argument it runs the cases that have no verdict yet, and with `--all` every case.
import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'

const tests = join(import.meta.dirname, '..', 'tests')
const {parseDocument} = createRequire(join(tests, 'package.json'))('yaml')
const path = join(tests, 'cli', 'quarto.yaml')
const document = parseDocument(readFileSync(path, 'utf8'))

for (const entry of document.contents.items) {
  const {name, files, env, published} = entry.toJSON()
  if (published && !process.argv.includes('--all')) continue
  const cwd = mkdtempSync(join(tmpdir(), 'quarto-'))
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, file)), {recursive: true})
    writeFileSync(join(cwd, file), text)
  }
  const note = Object.keys(files).find((file) => /note\.\w+$/.test(file))
  const {status, stderr, error} = spawnSync('quarto', ['render', note], {
    cwd,
    encoding: 'utf8',
    env: {...process.env, ...env}
  })
  if (error) throw error
  if (status === 0) {
    const page = /Output created: (.*)/.exec(stderr)[1].trim()
    const html = readFileSync(join(cwd, dirname(note), page), 'utf8')
    entry.set(
      'published',
      document.createNode([...new Set(html.match(/\bw\d+w\b/g))].sort(), {flow: true})
    )
    writeFileSync(path, document.toString({flowCollectionPadding: false, lineWidth: 0}))
  } else {
    console.error(`${name}: ${stderr}`)
    process.exitCode = 1
  }
  rmSync(cwd, {recursive: true})
}
