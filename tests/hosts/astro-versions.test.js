// The oldest and newest Astro of each major and of each Sätteri, under a theme, with and without us.

import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {styles} from '../support/browser.js'
import {root} from '../support/cli.js'
import {outline, select} from '../support/html.js'
import {env, npmInstall, shell} from '../support/shell.js'
import {serveFolder, testColumns, useServer} from './site.js'

const onRemark = {'remark-directive': '3.0.1'}
const onSatteri = (wrapper, satteri) => ({'@astrojs/markdown-satteri': wrapper, satteri})

const sites = [
  ['5.0.0', '4.0.0', 'none', onRemark],
  ['5.18.2', '4.3.14', 'none', onRemark],
  ['6.0.0', '5.0.0', 'none', onRemark],
  ['6.4.8', '5.0.6', 'none', onRemark],
  ['6.4.8', '6.0.3', 'unified', {...onRemark, '@astrojs/markdown-remark': '7.2.0'}],
  ['7.0.0', '7.0.0', 'satteri', onSatteri('0.3.1', '0.9.1')],
  ['7.2.3', '7.0.6', 'satteri', onSatteri('0.3.6', '0.9.5')],
  ['7.2.4', '7.0.7', 'satteri', onSatteri('0.3.7', '0.10.3')],
  ['7.4.5', '8.1.2', 'satteri', onSatteri('0.4.6', '0.10.5')],
  ['7.4.7', '8.1.3', 'satteri', onSatteri('0.4.7', '0.11.6')],
  ['7.5.1', '8.1.6', 'satteri', onSatteri('0.5.0', '0.11.7')]
]

const base = mkdtempSync(join(tmpdir(), 'astro-versions-'))
const tools = join(base, 'tools')
afterAll(() => rmSync(base, {recursive: true}))
beforeAll(async () => {
  mkdirSync(tools)
  writeFileSync(join(tools, 'package.json'), '{}')
  await npmInstall(tools, ['node@24.21.0'])
  for (const name of ['astro', 'remark', 'rehype'])
    await shell(`npm pack --pack-destination "${base}"`, join(root, 'packages', `${name}-columns`))
})

describe.each(sites)('Astro %s with @astrojs/mdx %s', (astro, mdx, processor, more) => {
  const folder = join(base, `${astro}-${mdx}`)
  const pageOf = (build, id) => readFileSync(join(folder, build, id, 'index.html'), 'utf8')
  const bodyOf = (build, id) => /<body>.*/s.exec(pageOf(build, id))[0]

  async function build(outDir, options) {
    const PATH = join(tools, 'node_modules/.bin') + delimiter + env.PATH
    const own = {PATH, PROCESSOR: processor, SITE_BASE: `/${outDir}`, COLUMNS_OPTIONS: options}
    return (await shell(`node_modules/.bin/astro build --outDir ${outDir}`, folder, own)).output
  }

  beforeAll(async () => {
    const theme = join(import.meta.dirname, 'theme')
    cpSync(theme, folder, {recursive: true, filter: (path) => !path.endsWith('mixed-mdx.mdx')})
    const dependencies = {astro, '@astrojs/mdx': mdx, ...more}
    writeFileSync(join(folder, 'package.json'), JSON.stringify({type: 'module', dependencies}))
    const tarballs = readdirSync(base).filter((name) => name.endsWith('.tgz'))
    await npmInstall(
      folder,
      tarballs.map((name) => join(base, name))
    )
    await build('without')
    cpSync(theme, folder, {recursive: true})
    // With the cache of that build, as when a site adds us.
    const output = await build('with', '{"admonitions": true, "anyBlock": true}')
    expect(output).not.toMatch(/\[(?:astro|remark)-columns|css-syntax|lightningcss/)
    return () => rmSync(folder, {recursive: true})
  })
  const open = useServer(() => serveFolder(folder))

  test.each(['plain', 'plain-mdx'])('%s is the same, in HTML and to the pixel', async (id) => {
    expect(select('aside.admonition', pageOf('with', id))).toHaveLength(1)
    expect(bodyOf('with', id)).toBe(bodyOf('without', id))
    const shots = []
    for (const build of ['with', 'without']) {
      const page = await open(`/${build}/${id}/`)
      expect(await styles(page, '.admonition-content', 'font-style')).toEqual(['italic'])
      shots.push(await page.screenshot())
    }
    expect(shots[0].equals(shots[1])).toBe(true)
  })

  test.each(['mixed', 'mixed-mdx'])("%s has our blocks, and the theme's", async (id) => {
    const html = bodyOf('with', id)
    expect(outline(html)).toBe(
      '[ “Left” and right | Theme Theirs ] One First Two Second Ours Folded'
    )
    expect(select('.md-column del, .md-column aside, .md-tabs, details', html)).toHaveLength(4)
    const page = await open(`/with/${id}/`)
    expect(await styles(page, '.md-tab input', 'opacity')).toEqual(['0', '0'])
    expect(await styles(page, 'summary', 'display')).toEqual(['flex'])
  })
  testColumns(open, '/with/mixed-mdx/', 1)

  test('JSX beside a region keeps its braces', () => {
    const [box] = select('#box', pageOf('with', 'mixed-mdx'))
    expect(JSON.parse(box.properties.title)).toEqual({'&::after': {content: 'x'}})
  })
})
