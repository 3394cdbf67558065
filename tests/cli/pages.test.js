import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {parse} from 'yaml'
import {checkCase} from '../support/check-case.js'
import {folderWith, run} from '../support/cli.js'
import {select} from '../support/html.js'

const cases = parse(readFileSync(new URL('pages.yaml', import.meta.url), 'utf8'))

function renderSite(files) {
  const notes = Object.entries(files).map(([path, text]) => [`notes/${path}`, text])
  const cwd = folderWith(Object.fromEntries(notes))
  const {status, stderr} = run(['render', 'notes', '-o', 'site'], {cwd})
  expect(status, stderr).toBe(0)
  const written = readdirSync(join(cwd, 'site'), {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map(({parentPath, name}) => name + readFileSync(join(parentPath, name), 'latin1'))
  const pageOf = (name) => /<main>(.*)<nav/s.exec(readFileSync(join(cwd, 'site', name), 'utf8'))[1]
  const messages = Array.from(stderr.matchAll(/^(\d+):\d+\S* +warning/gm), ([, line]) => ({
    line: Number(line)
  }))
  return {written: written.join('\n'), pageOf, messages}
}

test.each(cases)('$name', (entry) => {
  const {written, pageOf, messages} = renderSite(entry.files)
  checkCase(entry, () => ({html: pageOf('note.html'), messages}))
  for (const text of entry.absent ?? []) expect(written).not.toContain(text)
})

test('links to blocks and headings lead to an element, also from an embed', () => {
  const {pageOf} = renderSite({
    'note.md': '[[tea#^Pot]] [[tea#A b#Cup]] [x](tea.md#^list)\n\n![[tea#Cup]]\n\n## Cup',
    'tea.md': '# A b\nWarm. ^pot\n\n- one\n\n^list\n\n## Cup\n[[#A b]]'
  })
  const links = select('a', pageOf('note.html'))
  expect(links.map(({children}) => children[0].value)).toEqual([
    'tea > ^Pot',
    'tea > A b > Cup',
    'x',
    'A b'
  ])
  const targets = links.map(({properties}) => {
    const [page, id] = properties.href.split('#')
    return select(`[id="${decodeURIComponent(id)}"]`, pageOf(page)).map(({tagName}) => tagName)
  })
  expect(targets).toEqual([['p'], ['h2'], ['ul'], ['h1']])
  expect(select('h2#cup', pageOf('note.html'))).toHaveLength(1)
  expect(select('.embed h2#cup', pageOf('note.html'))).toEqual([])
})

test('embeds that double at each level end at a limit', () => {
  const files = {'note.md': 'A\n\n![[n0]]', 'n30.md': 'Leaf'}
  for (let level = 0; level < 30; level++)
    files[`n${level}.md`] = `![[n${level + 1}]] ![[n${level + 1}]]`
  const cwd = folderWith(files)
  const {status, stdout, stderr} = run(['render', 'note.md'], {cwd})
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/3:1.*limit of 16 levels, 500 embeds/)
  ])
  expect(select('.embed', stdout)).toHaveLength(500)
})

test.each([['fix'], ['convert', '--to', 'pandoc']])('%s keeps every comment', (...command) => {
  const text =
    '%%one%%\n\n--- start-multi-column\nA %%two%%\n\n%%\nthree\n%%\n\n--- end-column ---\n::: notes\nfour\n:::\n--- end-multi-column\n'
  const cwd = folderWith({'a.md': text})
  run([...command, '--write', 'a.md'], {cwd})
  const result = readFileSync(join(cwd, 'a.md'), 'utf8')
  expect(result).not.toBe(text)
  for (const kept of ['%%one%%', 'A %%two%%', '%%\nthree\n%%', '::: notes\nfour'])
    expect(result).toContain(kept)
})
