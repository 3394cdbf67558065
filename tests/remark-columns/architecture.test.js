import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../support/cli.js'
import {nodesOf} from '../support/docs.js'

const source = join(root, 'packages/remark-columns/src')
const layers = nodesOf('docs/architecture.md', 'table')[0]
  .children.slice(1)
  .map((row) => row.children[0].children[0].value)

const files = readdirSync(source, {recursive: true})
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'))
  .sort()

/** What a file needs when it runs. Files are named from `src`, and packages by their names. */
function importsOf(file) {
  const text = readFileSync(join(source, file), 'utf8')
  return Array.from(
    text.matchAll(/^(?:import|export) (?!type )[^'=]*from '([^']+)'/gm),
    ([, to]) =>
      to.startsWith('.') ? join(dirname(file), to).replaceAll('\\', '/').replace(/js$/, 'ts') : to
  )
}

const imports = files.flatMap((from) => importsOf(from).map((to) => ({from, to})))
const layerOf = (path) => layers.findIndex((folder) => path.startsWith(folder))

test('the docs list every folder', () => {
  expect(files.filter((path) => path.includes('/') && layerOf(path) === -1)).toEqual([])
  expect(layers.filter((folder) => !files.some((path) => path.startsWith(folder)))).toEqual([])
})

test('a folder imports only those that are listed above it', () => {
  const inFolders = imports.filter(({from, to}) => layerOf(from) >= 0 && layerOf(to) >= 0)
  expect(inFolders).not.toEqual([])
  expect(inFolders.filter(({from, to}) => layerOf(to) > layerOf(from))).toEqual([])
})

test('no syntax imports another, but for the nodes or types that it builds on', () => {
  const syntaxOf = (path) => /^syntax\/([^/]+)\//.exec(path)?.[1]
  expect(
    imports.filter(
      ({from, to}) => syntaxOf(from) && syntaxOf(to) && syntaxOf(from) !== syntaxOf(to)
    )
  ).toEqual([
    {from: 'syntax/any-block/steps/index.ts', to: 'syntax/admonition/types.ts'},
    {from: 'syntax/tabsets/tabs.ts', to: 'syntax/any-block/nodes.ts'}
  ])
})

test.each(['reader.ts', 'lite.ts'])('%s imports no parser', (entry) => {
  const needed = new Set([entry])
  for (const file of needed)
    if (files.includes(file)) for (const to of importsOf(file)) needed.add(to)
  expect(needed).toContain('engine/plan.ts')
  expect([...needed].filter((name) => /micromark|from-markdown|remark-parse/.test(name))).toEqual(
    []
  )
})
