import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {folderWith, run} from '../support/cli.js'
import {notes} from '../support/notes.js'
import {renderNote} from '../support/preset.js'
import {runs, wordsIn} from '../support/runs.js'

const inline = [
  '%%SECRET%%',
  '%% *SECRET* [SECRET](SECRET.png) %%',
  '%%`SECRET%%',
  '%% SECRET | $SECRET %%',
  '%%<!--SECRET%%'
]
const blocks = [
  '%%SECRET%%',
  '%%\nSECRET\n\n- SECRET\n%%',
  '%% SECRET\n\n--- column-break ---\n:::\n\n# SECRET %%',
  '%%\n$$\nSECRET\n\n![[SECRET]]\n%%',
  '::: notes\nSECRET\n\n- SECRET\n:::',
  '::: {.content-visible when-format="pdf"}\n## SECRET\n:::',
  '~~~{r}\n#| echo: false\nSECRET\n~~~'
]
/** A line of prose. The notes have words on their own in code and math too, but only under a fence. */
const prose = /^([ >]*)(?:#+ )?w\d+w(?: \*w\d+w\* `w\d+w`)?$/

/** Well-formed notes in every syntax, with private text beside and under their prose. */
const secretive = fc
  .tuple(
    notes,
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...inline, ...blocks.map((block) => [block]))), {
      minLength: 1,
      maxLength: 4
    })
  )
  .map(([note, additions]) => {
    const lines = note.split(/\r?\n/)
    const places = lines.flatMap((line, index) =>
      prose.test(line) && !/```js|\$\$|settings/.test(lines[index - 1]) ? index : []
    )
    for (const [pick, text] of new Map(
      additions.map(([at, own]) => [places[at % places.length], own])
    )) {
      const prefix = prose.exec(lines[pick])[1]
      lines[pick] += Array.isArray(text)
        ? `\n\n${text[0]}\n`.replaceAll('\n', `\n${prefix}`)
        : ` ${text}`
    }
    return [note, lines.join(note.includes('\r') ? '\r\n' : '\n')]
  })

test('a word that is only in private text is in no output, and every other word is', () => {
  const shown = (html) => new Set(wordsIn(html.replace(/<[^>]*>/g, '')))
  const property = fc.property(secretive, ([plain, input]) => {
    const {html} = renderNote(input)
    expect(html).not.toContain('SECRET')
    const lost = [...shown(renderNote(plain).html)].filter((word) => !shown(html).has(word))
    expect(lost).toEqual([])
  })
  fc.assert(property, runs(400))
})

test('nor is it in any file of a site whose notes embed each other', () => {
  const samples = fc.sample(secretive, runs(60))
  const files = samples.map(([, text], index) => [
    `notes/n${index}.md`,
    `${text}\n\n![[n${index + (index % 2 ? -1 : 1)}]]`
  ])
  const cwd = folderWith({
    ...Object.fromEntries(files),
    'notes/SECRET.png': '',
    'notes/.obsidian/app.json': '{}'
  })
  expect(run(['render', 'notes', '-o', 'site'], {cwd}).status).toBe(0)
  const names = readdirSync(join(cwd, 'site'))
  expect(names).toHaveLength(samples.length + 1)
  for (const name of names)
    expect(readFileSync(join(cwd, 'site', name), 'utf8'), name).not.toContain('SECRET')
})
