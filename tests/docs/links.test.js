import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import {expect, test} from 'vitest'
import {root} from '../support/cli.js'
import {nodesOf, pages} from '../support/docs.js'
import {select} from '../support/html.js'

function addressesIn(page) {
  const inHtml = nodesOf(page, 'html')
    .flatMap(({value}) => select('[href], [src]', value))
    .map(({properties}) => properties.href ?? properties.src)
  return [...nodesOf(page, ['link', 'image', 'definition']).map(({url}) => url), ...inHtml]
}

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(page) {
  const slugger = new GithubSlugger()
  return nodesOf(page, 'heading').map((heading) => slugger.slug(textOf(heading)))
}

function leadsSomewhere(address, page) {
  const [path, anchor] = address.split('#').map(decodeURIComponent)
  const target = path ? join(dirname(page), path) : page
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
}

test.each(pages)('the links and images of %s lead to files and headings', (page) => {
  const local = addressesIn(page).filter((address) => !address.startsWith('https:'))
  expect(local.filter((address) => !leadsSomewhere(address, page))).toEqual([])
})

test('a missing file or heading is noticed, and so is an image in HTML', () => {
  expect(leadsSomewhere('#no-such-heading', 'README.md')).toBe(false)
  expect(leadsSomewhere('docs/limits.md#no-such-heading', 'README.md')).toBe(false)
  expect(leadsSomewhere('docs/no-such-picture.png', 'README.md')).toBe(false)
  expect(addressesIn('README.md')).toContain('docs/sample.png')
})
