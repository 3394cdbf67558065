import remarkGfm from 'remark-gfm'
import remarkNotes from 'remark-notes'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'

const gfm = unified().use(remarkParse).use(remarkGfm)
const preset = unified().use(remarkParse).use(remarkNotes)

function linksIn(tree) {
  const links = []
  visit(tree, 'link', ({url, position}) => void links.push([url, position?.start.offset]))
  return links
}

// A link has a place if the tokenizer found it, and none if the search of the tree did.
test.each([
  ['Write to a_b_@example.com.', 'mailto:a_b_@example.com', 9],
  ['See www.example.com', 'http://www.example.com', 4],
  ['[ see WWW.example.com', 'http://WWW.example.com', undefined],
  ['> - *[ see https://example.com*', 'https://example.com', undefined],
  ['Write to a&commat;example.com', 'mailto:a@example.com', undefined]
])('the preset finds the link in %j as remark-gfm does', (markdown, url, offset) => {
  preset.parse('A note with no address')
  expect(linksIn(gfm.parse(markdown))).toEqual([[url, offset]])
  expect(linksIn(preset.parse(markdown))).toEqual([[url, offset]])
})
