import {expect, test} from 'vitest'
import {select} from '../support/html.js'
import {directiveRegion, each, firstNode, markerRegion} from '../support/regions.js'
import {render} from '../support/render.js'

test("defaults beat a syntax's own look, and lose to what the author wrote", () => {
  const options = {defaults: {border: false, gap: '3rem', align: ['left', 'right']}}
  for (const input of [markerRegion([]), directiveRegion('')]) {
    const region = firstNode(input, {options})
    expect(region).toMatchObject({gap: ['3rem'], children: [{align: 'left'}, {align: 'right'}]})
    expect(each(region, 'border')).toEqual([false, false])
  }
  expect(each(firstNode(markerRegion('Border: on'), {options}), 'border')).toEqual([true, true])
})

test.each([
  [{options: {sintaxes: []}}, /remark-columns: unknown option `sintaxes`: did you mean `syntaxes`/],
  [{options: {syntaxes: 'fenced-divs'}}, /`syntaxes` must be a list/],
  [{options: {syntaxes: ['pandoc']}}, /`pandoc`/],
  [{options: {defaults: 3}}, /`defaults` must be an object/],
  [{options: {defaults: {boarder: true}}}, /`boarder`.*`border`/],
  [{options: {defaults: {gap: 'wide'}}}, /`gap` cannot be `wide`/],
  [{options: {headers: {idea: {color: 'url(x)'}}}}, /`headers.idea.color` must be a colour/],
  [{options: {headers: {idea: {icn: 'x'}}}}, /`headers.idea`: `icn`: did you mean `icon`/],
  [{rehypeOptions: {inject: false}}, /rehype-columns: unknown option `inject`/],
  [{rehypeOptions: {injectStyles: 'no'}}, /`injectStyles` must be true or false/]
])('a wrong option throws and names itself: %j', (setup, message) => {
  expect(() => render('', setup)).toThrow(message)
})

test('injectStyles: false leaves the sheet out', () => {
  const {html} = render(markerRegion([]), {rehypeOptions: {injectStyles: false}})
  expect(select('style', html)).toHaveLength(0)
  expect(select('div.md-columns > div.md-column', html)).toHaveLength(2)
})
