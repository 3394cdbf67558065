import {expect, test} from 'vitest'
import {renderLikeGatsby} from '../support/gatsby.js'
import {outline, select} from '../support/html.js'
import {directiveRegion} from '../support/regions.js'

test('on Gatsby, each part of a reflow holds what lies between two breaks', () => {
  const frontmatter = {'Multi-Column Markdown': true}
  const {html} = renderLikeGatsby('A\n\nB\n\\columnbreak\n\\columnbreak\nC', {frontmatter})
  expect(outline(html)).toBe('[ A B C ]')
  const paragraphs = select('.mdc-part', html).map(
    ({children}) => children.filter(({tagName}) => tagName === 'p').length
  )
  expect([paragraphs, select('.md-column > .mdc-break', html).length]).toEqual([[2, 0, 1], 2])
})

test('on Gatsby, a wide table in a column can shrink on paper, and one outside is left alone', () => {
  const table = `|${' cell |'.repeat(9)}\n|${'-|'.repeat(9)}`
  const {html} = renderLikeGatsby(`${directiveRegion('', [table, 'B'])}\n\n${table}`)
  expect(select('table', html).map(({properties}) => Object.keys(properties))).toEqual([
    ['className', 'style'],
    []
  ])
  expect(select('th', html)).toHaveLength(18)
})
