import {cpSync, readdirSync, statSync, utimesSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {ensureBuilt} from '../support/built.js'
import {root, run, runNode} from '../support/cli.js'
import {contentsOf, siteOf} from './site.js'

const kinds = [
  (index) => `![[n${index + 1}#Top]] [[n${index + 2}#Top]] ![](none.png)`,
  // The first page to use one of these gets its name.
  (index) => `![](${index < 20 ? 'f' : 'F'}.png) [x](n0.html) $\\frac{1$`,
  () => '```js\nconst a = 1\n```\n\n$x^2$ ![[part.mdx]]',
  () => '{{< include _part.qmd >}}'
]
const notes = {
  ...Object.fromEntries(
    Array.from({length: 70}, (_, index) => [`n${index}.md`, `# Top\n\n${kinds[index % 4](index)}`])
  ),
  'part.mdx': 'Shown {/* private */}',
  '_part.qmd': 'Included',
  'diagram.md': '```mermaid\ngraph TD\nA-->B\n```',
  'broken.mdx': '{',
  'old.md': Buffer.from('é', 'latin1'),
  'n0.html': 'Mine',
  'f.png': 'one',
  'F.png': 'two'
}

/** A copy of the built command, which a test may change. */
function installIn({cwd, link}) {
  ensureBuilt()
  for (const name of ['bin.js', 'package.json', 'dist'])
    cpSync(join(root, 'packages/cli', name), join(cwd, 'cli', name), {recursive: true})
  link('cli/node_modules', join(root, 'packages/cli/node_modules'))
  return (...args) => runNode(['cli/bin.js', 'render', 'in', '-o', 'out', ...args], {cwd})
}

test('workers give the bytes and the messages of one thread', () => {
  const site = siteOf(notes)
  const [one, three] = ['1', '3'].map((jobs) => {
    const result = run(['render', 'in', '-o', 'out', '--verbose', '--jobs', jobs], {cwd: site.cwd})
    const files = contentsOf(join(site.cwd, 'out'))
    site.remove('out')
    return {...result, files}
  })
  expect(one.stderr).toMatch(/broken\.mdx.*bad-math.*old\.md.*Wrote \d+ pages/s)
  expect(one.files['n2.html']).toMatch(/hljs-keyword">const.*<math.*Shown/s)
  expect(three).toEqual(one)
})

test('workers render the pages when asked to, and none starts for a few notes', () => {
  const site = siteOf({'a.md': 'A', 'b.md': 'B'})
  const render = installIn(site)
  site.write(
    {
      'page-worker.js': `import render from './real-worker.js'
        export default (order) =>
          render({...order, tasks: order.tasks.map((task) => ({...task, text: 'By a worker'}))})`,
      'real-worker.js': site.read('cli/dist/page-worker.js')
    },
    'cli/dist'
  )
  render('--no-cache')
  expect(site.read('out/a.html')).not.toContain('By a worker')
  render('--no-cache', '--jobs', '2')
  expect(site.read('out/a.html')).toContain('By a worker')
})

const renderInSmallHeap = (bin, {cwd}, jobs) =>
  runNode(['--max-old-space-size=64', bin, 'render', 'in', '-o', 'out', '--jobs', jobs], {cwd})

test.each(['1', '2'])('pages that are written leave memory, with --jobs %s', (jobs) => {
  ensureBuilt()
  const pages = Array.from({length: 400}, (_, index) => [`n${index}.md`, '![[long]]'])
  const site = siteOf({...Object.fromEntries(pages), 'long.md': `~~~\n${'x'.repeat(250_000)}\n~~~`})
  const {stderr} = renderInSmallHeap(join(root, 'packages/cli/bin.js'), site, jobs)
  expect(stderr).toContain('Wrote 401 pages')
  expect(site.read('out/n399.html')).toContain('x'.repeat(250_000))
})

test('a page for which a worker has too little memory is made by the main thread', () => {
  const site = siteOf({'a.md': 'Large', 'b.md': 'Small', 'c.md': 'Small'})
  installIn(site)
  site.write(
    {
      'page-worker.js': `import render from './real-worker.js'
        export default (order) => {
          for (const kept = []; order.tasks[0].text === 'Large'; ) kept.push(Array(1000).fill(0))
          return render(order)
        }`,
      'real-worker.js': site.read('cli/dist/page-worker.js')
    },
    'cli/dist'
  )
  expect(renderInSmallHeap('cli/bin.js', site, '2').stderr).toContain('Wrote 3 pages')
  expect(site.read('out/a.html')).toContain('<p>Large</p>')
})

test('a new build of the same version skips no page', () => {
  const site = siteOf({'a.md': 'A'})
  const render = installIn(site)
  const page = join(site.cwd, 'out/a.html')
  render()
  utimesSync(page, 0, 0)
  render()
  expect(statSync(page).mtimeMs).toBe(0)
  site.write({'index.js': `${site.read('cli/dist/index.js')}\n`}, 'cli/dist')
  render()
  expect(statSync(page).mtimeMs).toBeGreaterThan(0)
})

test('a note that has no math, code, MDX or diagram loads none of their libraries', () => {
  const site = siteOf({'a.md': 'A [[b]]'})
  const render = installIn(site)
  const large = readdirSync(join(site.cwd, 'cli/dist')).filter((name) =>
    /^(?:code|math|draw|remark-mdx)-/.test(name)
  )
  expect(large.length).toBeGreaterThanOrEqual(4)
  for (const name of large) site.remove(`cli/dist/${name}`)
  expect(render().status).toBe(0)
})
