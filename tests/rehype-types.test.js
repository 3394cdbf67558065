import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from './support/cli.js'

test('the published types declare only ours, and import only dependencies', () => {
  const folder = join(root, 'packages/rehype-columns')
  const {dependencies} = JSON.parse(readFileSync(join(folder, 'package.json')))
  const types = readdirSync(join(folder, 'dist'))
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => readFileSync(join(folder, 'dist', name), 'utf8'))
    .join('\n')
  const imported = new Set(Array.from(types.matchAll(/from "([^.].*)"/g), ([, name]) => name))
  expect([...imported]).toEqual(['hast'])
  expect(dependencies).toHaveProperty('@types/hast')
  expect(types).not.toMatch(/node_modules|declare module/)
})
