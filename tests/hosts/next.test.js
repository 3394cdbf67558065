import {spawn} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {env} from '../support/shell.js'
import {installExample, testColumns, testContent, testWarnings, useServer, useSite} from './site.js'

const folder = installExample('next')

describe.each([
  ['webpack', 'npm run build:webpack'],
  ['Turbopack', 'npm run build']
])('under %s', (_, command) => {
  testWarnings(
    {folder, command, config: 'next.config.mjs', note: 'app/mistake/page.mdx'},
    'page.mdx:6:1'
  )

  describe('built', () => {
    const open = useSite(folder, command, 'out')
    testColumns(open, '/', 4)
    testContent(open, '/')

    test('the preset reads the rest of the note, and no file has what it hides', async () => {
      const page = await open('/')
      expect(await page.locator('h2#rest, mark, math mtable, .footnotes li').count()).toBe(4)
      expect(await page.innerText('main')).toContain('in an hour.')
      const files = readdirSync(join(folder, 'out'), {recursive: true, withFileTypes: true})
      const texts = files
        .filter((entry) => entry.isFile())
        .map(({parentPath, name}) => readFileSync(join(parentPath, name), 'utf8'))
      expect(texts.filter((text) => /private (?:path|reminder)/.test(text))).toEqual([])
    })

    test('a component in a column is hydrated', async () => {
      const page = await open('/')
      await page.click('.md-column button')
      expect(await page.innerText('.md-column button')).toBe('Seals seen: 1')
    })
  })
})

// Only in development does React report attributes that differ between server and client.
describe('in development', () => {
  const open = useServer(
    () =>
      new Promise((resolve, reject) => {
        const args = [
          'node_modules/next/dist/bin/next',
          'dev',
          '--hostname',
          '127.0.0.1',
          '--port',
          '0'
        ]
        const child = spawn(process.execPath, args, {
          cwd: folder,
          env,
          stdio: ['ignore', 'pipe', 'inherit']
        })
        child.on('exit', (code) => reject(new Error(`next dev exited with ${code}`)))
        child.stdout.on('data', (data) => {
          const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(data)?.[0]
          if (origin) resolve({origin, stop: () => child.kill()})
        })
      })
  )
  testColumns(open, '/', 4)
  testContent(open, '/')
})
