// Builds one site both ways. It is made beside an example, whose packages it uses.
import {execSync} from 'node:child_process'
import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {withColumns, withoutMarkers} from '../documents.js'
import {pairCells, pairHeads, printHead, printRow, timePairs} from '../measure.js'

const examples = join(import.meta.dirname, '../../examples')
const example = join(examples, 'astro-unified')
const site = join(example, '.cache/bench')
const env = {...process.env, ASTRO_TELEMETRY_DISABLED: '1'}
const run = (command) =>
  execSync(command, {cwd: example, env, stdio: ['ignore', 'ignore', 'inherit']})

function write(path, text) {
  mkdirSync(dirname(join(site, path)), {recursive: true})
  writeFileSync(join(site, path), text)
}

run('npm install --no-audit --no-fund --loglevel=error')
for (const path of ['content.config.js', 'layouts/Page.astro', 'pages/[...id].astro'])
  write(`src/${path}`, readFileSync(join(examples, 'astro/src', path)))
for (const name of ['astro', 'astro-unified'])
  write(`${name}.config.js`, readFileSync(join(examples, name, 'astro.config.js')))
for (let index = 0; index < 1000; index++) {
  const body = (index % 10 === 0 ? withColumns : withoutMarkers)(5000)
  write(`src/content/notes/${index}.md`, `---\ntitle: Note ${index}\n---\n\n${body}`)
}

const build = (name) => () =>
  run(`npx --no astro build --force --root .cache/bench --config ${name}.config.js`)
printHead('Work', 'Against', ...pairHeads)
printRow(
  '`astro build` of 1,000 notes of 5 kB, a tenth with columns',
  'the pair on `unified()`',
  ...pairCells(timePairs(build('astro'), build('astro-unified'), 3))
)
rmSync(site, {recursive: true})
