import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {expect, test} from 'vitest'
import {targets} from '../examples/playground/src/syntax.ts'
import {regionSyntaxes} from '../packages/cli/src/arguments.ts'
import {targetNames} from '../packages/remark-columns/src/syntax/writers.ts'
import {root} from './support/cli.js'
import {nodesOf} from './support/docs.js'

const source = join(root, 'packages/remark-columns/src')
const layers = nodesOf('docs/architecture.md', 'table')[0]
  .children.slice(1)
  .map((row) => row.children[0].children[0].value.replace('/', ''))

const imports = readdirSync(source, {recursive: true})
  .filter((path) => path.endsWith('.ts'))
  .flatMap((path) =>
    [...readFileSync(join(source, path), 'utf8').matchAll(/from '(\.[^']+)'/g)].map(([, to]) => ({
      from: path.split(/[\\/]/),
      to: join(dirname(path), to).split(/[\\/]/)
    }))
  )

test('the docs list every folder', () => {
  const folders = readdirSync(source, {withFileTypes: true}).filter((entry) => entry.isDirectory())
  expect(layers.toSorted()).toEqual(folders.map(({name}) => name).sort())
})

test('a folder imports only those that are listed above it', () => {
  const inFolders = imports.filter(({from, to}) => from.length > 1 && to.length > 1)
  expect(inFolders).not.toEqual([])
  expect(inFolders.filter(({from, to}) => layers.indexOf(to[0]) > layers.indexOf(from[0]))).toEqual(
    []
  )
})

test('no syntax imports another', () => {
  const isInSyntax = (path) => path[0] === 'syntax' && path.length > 2
  const inSyntaxes = imports.filter(({from, to}) => isInSyntax(from) && isInSyntax(to))
  expect(inSyntaxes).not.toEqual([])
  expect(inSyntaxes.filter(({from, to}) => from[1] !== to[1])).toEqual([])
})

test('the command line and the playground offer every syntax that can be written', () => {
  expect(regionSyntaxes).toEqual(targetNames)
  expect(targets.map(([name]) => name)).toEqual(targetNames)
})
