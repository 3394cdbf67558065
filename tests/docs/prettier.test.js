import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../support/cli.js'
import {examplesIn} from '../support/docs.js'
import {hazardsIn, pageOf, prettier} from '../support/prettier.js'
import {render} from '../support/render.js'

const notesIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => ({
      place: `${folder}/${name}`,
      value: readFileSync(join(root, folder, name), 'utf8')
    }))

const samples = [
  ...['md', 'markdown'].flatMap(examplesIn),
  ...['examples', 'examples/notes', 'examples/playground/src/samples'].flatMap(notesIn)
]

test('the showcase and the README are among the samples', () => {
  expect(samples.map(({place}) => place)).toEqual(
    expect.arrayContaining(['examples/showcase.md', expect.stringMatching(/^README\.md:/)])
  )
})

test.each(samples)('$place has the same page after Prettier, once and twice', async ({value}) => {
  const once = await prettier(value)
  for (const formatted of [once, await prettier(once)]) {
    expect(pageOf(formatted)).toBe(pageOf(value))
    expect(render(formatted, {options: {admonitions: true, anyBlock: true}}).messages).toEqual([])
  }
  expect(hazardsIn(value)).toEqual([])
})
