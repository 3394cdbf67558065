import {readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {siteOf} from './site.js'

const released = JSON.parse(readFileSync(new URL('released-sites.json', import.meta.url)))
const draft = (text) => `---\ndraft: true\n---\n${text}\n`
const mistake = '\n\n$\\frac{1$\n'
const strict = {'.c.json': '{"warnings": "fail"}'}
const strictly = ['--config', 'in/.c.json']

/** A site that was rendered once, and whose notes have changed since. */
async function changed(before, after = {}) {
  const site = siteOf({...strict, ...before})
  expect((await site.render()).status).toBe(0)
  site.write(after)
  return site
}

describe('the old page of a note that fails', () => {
  test.each([
    [
      'its text is in a comment',
      {'a.md': 'Shown private'},
      {'a.md': `Shown %%private%%${mistake}`}
    ],
    ['half a word is', {'a.md': 'Shownprivate'}, {'a.md': `Shown%%private%%${mistake}`}],
    ['it cannot be parsed', {'a.mdx': 'private'}, {'a.mdx': '{/* private */} {'}],
    ['it cannot be decoded', {'a.md': 'private'}, {'a.md': Buffer.from('é %%private%%', 'latin1')}],
    [
      'a note that it embedded hides its text',
      {'a.md': '![[b]]', 'b.md': 'Shown private'},
      {'a.md': mistake, 'b.md': 'Shown\n\n::: notes\nprivate\n:::'}
    ],
    [
      'it links to what is now a draft',
      {'a.md': '[[b]]', 'private/b.md': ''},
      {'a.md': `[[b]]${mistake}`, 'private/b.md': draft('')}
    ],
    [
      'its link to a file is in a comment',
      {'a.md': '![](private.png)', 'private.png': ''},
      {'a.md': `%%![](private.png)%%${mistake}`}
    ]
  ])('goes when %s', async (_, before, after) => {
    const site = await changed(before, after)
    expect(await site.render(...strictly)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Removed out/a.html')
    })
    expect(site.published()).not.toContain('private')
  })

  test('stays with its files, and is named, when it shows nothing hidden', async () => {
    const site = await changed(
      {'a.md': 'Old text %%aside%% ![](b.png)', 'b.png': ''},
      {'a.md': `New text %%aside%% ![](b.png)${mistake}`}
    )
    expect((await site.render(...strictly)).stderr).toContain(
      'out/a.html is left from an earlier run'
    )
    expect(site.names()).toEqual(['a.html', 'b.png', 'index.html'])
  })

  test.each([
    ['in/a.md', 'out/a.html'],
    ['in/*.md', 'out']
  ])('goes too after render %s -o %s', async (input, output) => {
    const site = siteOf({...strict, 'a.md': 'Shown ![[b]]', 'b.md': 'private'})
    await site.run('render', input, '-o', output)
    site.write({'a.md': `Shown ![[b]]${mistake}`, 'b.md': draft('private')})
    await site.run('render', input, '-o', output, ...strictly)
    expect(site.published()).not.toContain('private')
  })
})

test('what was published goes once it is excluded, or moved to where it is', async () => {
  const site = await changed({
    'a.md': '![[private.png]]',
    'private.png': '',
    'b.md': 'private',
    'c.md': 'private'
  })
  site.remove('in/b.md')
  site.write({'Diary/b.md': 'private'})
  await site.render(...['Diary', '*.png', 'c.md'].flatMap((glob) => ['--exclude', glob]))
  expect(site.names()).toEqual(['a.html', 'index.html'])
})

describe.each(['in one step', 'after a run'])('the page of a note that is renamed, %s,', (when) => {
  const prose = Array.from({length: 40}, (_, index) => `word${index}`).join(' ')
  const name = 'A long old name of it'
  const others = {'.obsidian/app.json': '{}', 'part.md': prose.replaceAll('word', 'other')}

  async function renamed(before, after, flags = [], path = 'b.md') {
    const site = await changed({...others, 'private.png': '', [`${name}.md`]: before})
    site.remove(`in/${name}.md`)
    site.write({[path]: before})
    if (when === 'after a run') await site.render()
    site.write({[path]: after})
    return {...site, ...(await site.render(...flags))}
  }

  test.each([
    ['gets a comment', 'Shown. Private.', 'Shown and changed. %%Private.%%'],
    ['hides half a word', 'Shownprivate', 'Shown%%private%%'],
    ['hides a word among many', `${prose} private`, `${prose} %%private%%`],
    ['hides all but an embed', 'Private\n\n![[part]]', '%%Private%%\n\n![[part]]'],
    ['hides a picture', 'Shown ![](private.png)', 'Shown %%![](private.png)%%'],
    ['hides code', '```js\nconst private = 1\n```', '%%\n```js\nconst private = 1\n```\n%%'],
    ['hides a formula', 'Shown $\\text{private} + 1$', 'Shown %%$\\text{private} + 1$%%'],
    ['hides an address', '[Shown](https://private.example)', 'Shown %%https://private.example%%'],
    ['becomes a draft', 'private ![](private.png)', draft('private ![](private.png)')],
    ['is merged into a draft', 'A private plan', draft(`${prose}\n\nA private plan`)],
    ['is excluded', 'private', 'private', ['--exclude', 'Diary'], 'Diary/b.md']
  ])('goes when the note %s', async (_, ...change) => {
    const site = await renamed(...change)
    expect(site.names()).not.toContain(`${name}.html`)
    expect(site.published()).not.toMatch(/private/i)
  })

  test('stays, and is named, when the note hides nothing that was on it', async () => {
    const note = `::: columns\n${prose} %%aside%%\n\\columnbreak\n![[part]]\n:::`
    expect((await renamed(note, note)).stderr).toContain(`${name}.html is left from an earlier run`)
  })
})

test('the page of a deleted note stays when a draft only has some of its words', async () => {
  const site = await changed({
    'a.md': 'The tide turns at nine in the evening',
    'b.md': draft('Nine turns of the screw, at evening tide')
  })
  site.remove('in/a.md')
  expect((await site.render()).stderr).toContain('a.html is left from an earlier run')
})

test('the page of a failing note goes when a note that it embedded is renamed and hides its text', async () => {
  const site = await changed({'a.md': 'Shown\n\n![[b]]', 'b.md': 'Some private text'})
  site.remove('in/b.md')
  site.write({'a.md': `Shown${mistake}`, 'c.md': 'Some %%private%% text'})
  await site.render(...strictly)
  expect(site.published()).not.toContain('private')
})

test('the page of a deleted note goes when a note that it embedded becomes a draft', async () => {
  const site = await changed({'a.md': '![[b]]', 'b.md': 'private'}, {'b.md': draft('private')})
  site.remove('in/a.md')
  await site.render()
  expect(site.names()).toEqual(['index.html'])
})

test('edited files from hidden content are named on every run, and the record forgets their origin', async () => {
  const site = await changed(
    {'a.md': '![[private]] [x](b%20c.pdf)', 'private.md': 'Text', 'b c.pdf': ''},
    {'a.md': '%%[x](b%20c.pdf)%%', 'private.md': draft('Text')}
  )
  site.write({'a.html': 'Mine', 'b c.pdf': 'Mine'}, 'out')
  for (const flags of [[], ['--clean']]) {
    expect((await site.render(...flags)).stderr).toMatch(
      /a\.html .* still there.*b c\.pdf .* still there/s
    )
    expect([site.read('out/a.html'), site.read('out/b c.pdf')]).toEqual(['Mine', 'Mine'])
    expect(site.published()).not.toContain('private')
  }
})

test('other leftovers are named on every run, and --clean removes those that are ours and unedited', async () => {
  const site = await changed(
    {'a.md': '![](b.png) ![](c.png)', 'b.png': '', 'c.png': '', 'x/d.md': '', 'e.md': ''},
    {'a.md': '![](c.png)'}
  )
  for (const path of ['in/c.png', 'in/x', 'in/e.md']) site.remove(path)
  site.write({'e.html': `${site.read('out/e.html')}Mine`, CNAME: 'Mine'}, 'out')
  const named = async (...flags) =>
    (await site.render('--verbose', ...flags)).stderr.match(/^\S+(?= is left)/gm).sort()
  for (const _ of [1, 2])
    expect(await named()).toEqual(['out/b.png', 'out/c.png', 'out/e.html', 'out/x/d.html'])
  expect(await named('--clean')).toEqual(['out/e.html'])
  expect(site.names()).toEqual(['CNAME', 'a.html', 'e.html', 'index.html'])
})

describe('nothing outside the output folder is removed or overwritten', () => {
  test('when a folder in it has become a link into the vault', async () => {
    const site = await changed(
      {'a.md': '![](img/b.png)', 'img/b.png': 'Mine'},
      {'a.md': draft('![](img/b.png)')}
    )
    site.remove('out/img')
    site.link('out/img', '../in/img')
    await site.render('--clean')
    expect(site.read('in/img/b.png')).toBe('Mine')
    expect(site.published()).not.toContain('b.png')
  })

  test('when our files are behind a link', async () => {
    const site = await changed({'x/a.md': 'Old ![](b.png)', 'x/b.png': 'old', 'x/c.md': ''})
    const moved = Object.fromEntries(
      ['a.html', 'b.png', 'c.html'].map((name) => [name, site.read(`out/x/${name}`)])
    )
    site.write(moved, 'far')
    site.remove('out/x')
    site.link('out/x', '../far')
    site.write({'x/a.md': 'New ![](b.png)', 'x/b.png': 'new', 'x/c.md': draft('')})
    expect((await site.render('--clean')).stderr).toMatch(
      /out\/x is a link.*c\.html .* still there/s
    )
    for (const [name, text] of Object.entries(moved)) expect(site.read(`far/${name}`)).toBe(text)
    expect(site.read('out/x-2/a.html')).toContain('New <img src="b.png"')
    expect(site.read('out/x-2/b.png')).toBe('new')
  })

  test('when the record names it', async () => {
    const site = await changed({'a.md': '![](b.png)', 'b.png': 'Mine'}, {'a.md': ''})
    const record = site.read('out/.markdown-columns.json').replaceAll('"b.png":', '"../far/b.png":')
    site.write({'out/.markdown-columns.json': record, 'far/b.png': 'Mine'}, '.')
    await site.render('--clean')
    expect(site.read('far/b.png')).toBe('Mine')
  })
})

describe('a site that a release wrote', () => {
  function upgraded(release) {
    const site = siteOf(released.notes)
    site.write(released[release], 'out')
    site.remove('in/forgotten.md')
    site.remove('in/gone.md')
    site.write({'a.md': 'New ![](b.png) %%[x](scan.pdf)%%', 'plan.md': draft('Plan')})
    return site
  }

  test('with checksums is cleaned as one of ours', async () => {
    const site = upgraded('second')
    expect((await site.render()).stderr.match(/^\S+(?= is left)/gm).sort()).toEqual([
      'out/forgotten.html',
      'out/gone.html'
    ])
    expect(site.names()).toEqual(['a.html', 'b.png', 'forgotten.html', 'gone.html', 'index.html'])
    site.write({'b.png': 'new'})
    await site.render('--clean')
    expect([site.names(), site.read('out/b.png')]).toEqual([
      ['a.html', 'b.png', 'index.html'],
      'new'
    ])
  })

  test('without them keeps its names, and its pages that may be edited are named on every run', async () => {
    const site = upgraded('first')
    for (const flags of [[], ['--clean']]) {
      const named = (await site.render(...flags)).stderr.match(/^\S+(?= .* has no checksum)/gm)
      expect(named.sort()).toEqual(['out/forgotten.html', 'out/gone.html', 'out/plan.html'])
      site.write({'b.png': 'new'})
    }
    expect(site.names()).toEqual([
      'a.html',
      'b.png',
      'forgotten.html',
      'gone.html',
      'index.html',
      'plan.html'
    ])
    expect([site.read('out/a.html'), site.read('out/b.png')]).toEqual([
      expect.stringContaining('New'),
      'new'
    ])
  })
})
