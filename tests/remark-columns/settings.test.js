import {describe, expect, test} from 'vitest'
import {directiveRegion, each, firstNode, markerRegion} from '../support/regions.js'

const single = (...names) => [...names, ...names.map((name) => `Single ${name}`)]
const columnField = (field) => (region) => each(region, field)
const none = undefined

const rows = [
  {
    names: ['Number of Columns', 'Num of Cols', 'Col Count', 'Column Count', 'Count', 'Cols'],
    read: (region) => region.children.length,
    unset: 2,
    values: {3: 3, 12: 12}
  },
  {
    names: [
      ...single('Column Size', 'Col Size', 'Column Width', 'Col Width'),
      'Largest Column',
      'Widths',
      'Ratio'
    ],
    read: columnField('width'),
    unset: [none, none],
    values: {
      '[30%, 70%]': ['30%', '70%'],
      '30%,70%': ['30%', '70%'],
      '[55, 45]': ['55fr', '45fr'],
      '3:2': ['3fr', '2fr'],
      '1 2': ['1fr', '2fr'],
      '[200px, auto]': ['200px', none],
      '[0.25, auto]': ['25%', none],
      '[33,3 %, 2fr]': ['33.3%', '2fr'],
      '[40%]': ['40%', '40%'],
      Left: ['2fr', '1fr']
    }
  },
  {
    names: ['Border'],
    read: columnField('border'),
    unset: [true, true],
    values: {
      ...Object.fromEntries(['on', 'true', 'Enabled', 'yes'].map((word) => [word, [true, true]])),
      ...Object.fromEntries(
        ['off', 'false', 'disabled', 'NO'].map((word) => [word, [false, false]])
      ),
      '[on, off]': [true, false]
    }
  },
  {
    names: ['Shadow'],
    read: columnField('shadow'),
    unset: [true, true],
    values: {off: [false, false]}
  },
  {
    names: single('Column Position', 'Col Position', 'Column Location', 'Col Location'),
    read: (region) => region.justify,
    values: {
      left: 'start',
      first: 'start',
      start: 'start',
      center: 'center',
      middle: 'center',
      right: 'end',
      last: 'end',
      end: 'end'
    }
  },
  {
    names: ['Column Spacing', 'Column Gap', 'Column Sep', 'Col Spacing', 'Col Gap', 'Gap'],
    read: (region) => region.gap,
    values: {5: ['5pt'], '2em': ['2em'], '[5px, 10 px]': ['5px', '10px']}
  },
  {
    names: ['Overflow', 'Content Overflow'],
    read: columnField('overflow'),
    unset: [none, none],
    values: {hidden: ['hidden', 'hidden'], '[Scroll, Hidden]': ['scroll', 'hidden']}
  },
  {
    names: [
      'Alignment',
      'Align',
      'Content Alignment',
      'Content Align',
      'Align Content',
      'Text Align',
      'Align Text',
      'Text Alignment'
    ],
    read: columnField('align'),
    unset: [none, none],
    values: {center: ['center', 'center'], '[Left, Right]': ['left', 'right']}
  },
  {
    names: ['Align Tables to Text Alignment'],
    read: columnField('alignTables'),
    unset: [none, none],
    values: {false: [false, false]}
  },
  {
    names: [
      'Column Height',
      'Col Height',
      'Max Column Height',
      'Max Col Height',
      'Column Max Height',
      'Col Max Height'
    ],
    read: columnField('maxHeight'),
    unset: [none, none],
    values: {200: ['200pt', '200pt'], '50vh': ['50vh', '50vh']}
  },
  {
    names: ['Height'],
    read: columnField('height'),
    unset: [none, none],
    values: {'9em': ['9em', '9em']}
  },
  {
    names: ['Rule', 'Column Rule'],
    read: (region) => region.rule,
    values: {on: {}, off: none, '2px dashed gray': {width: '2px', style: 'dashed', color: 'gray'}}
  },
  {
    names: ['Valign'],
    read: columnField('valign'),
    unset: [none, none],
    values: {'[top, center]': ['top', 'center'], '[bottom, stretch]': ['bottom', 'stretch']}
  },
  {
    names: ['Stack Below'],
    read: (region) => region.stackBelow,
    values: {'40rem': '40rem', 500: '500px', never: 'never', always: 'always'}
  },
  {
    names: ['Background'],
    read: (region) => region.background,
    values: {'Blue-Soft': 'blue-soft', 'rgb(1, 2, 3)': 'rgb(1, 2, 3)'}
  },
  {names: ['Color', 'Text Color'], read: (region) => region.color, values: {'#08f': '#08f'}},
  {
    names: ['Border Color'],
    read: columnField('borderColor'),
    unset: [none, none],
    values: {red: ['red', 'red']}
  }
]

describe.each(rows)('$names.0', ({names, read, unset, values}) => {
  test('has its default', () => {
    expect(read(firstNode(markerRegion([])))).toEqual(unset)
  })

  test('reads every value under every name, in a settings block and as an attribute', () => {
    for (const name of names) {
      for (const [value, expected] of Object.entries(values)) {
        const forms = [
          markerRegion(`${name}: ${value}`),
          markerRegion(`${name.toUpperCase().replaceAll(' ', '_')} = ${value}`),
          `::: {.columns ${name.toLowerCase().replaceAll(' ', '-')}="${value}"}\nA\n\\columnbreak\nB\n:::`
        ]
        for (const form of forms) expect(read(firstNode(form)), form).toEqual(expected)
      }
    }
  })
})

test.each([
  [1, 'small sm', ['25%']],
  [1, 'medium med standard', ['50%']],
  [1, 'large lg', ['75%']],
  [1, 'full', ['100%']],
  [2, 'left first', ['2fr', '1fr']],
  [2, 'right second last', ['1fr', '2fr']],
  [2, 'standard center middle third', [none, none]],
  [3, 'left first', ['2fr', '1fr', '1fr']],
  [3, 'center middle second', ['1fr', '2fr', '1fr']],
  [3, 'right third last', ['1fr', '1fr', '2fr']],
  [4, 'left first', ['2fr', '1fr', '1fr', '1fr']],
  [4, 'right last', ['1fr', '1fr', '1fr', '2fr']],
  [4, 'standard', [none, none, none, none]]
])('size words for %i columns: %s', (count, words, widths) => {
  for (const word of words.split(' ')) {
    const region = firstNode(markerRegion([`Col Count: ${count}`, `Col Size: ${word}`], ['A']))
    expect(each(region, 'width'), word).toEqual(widths)
  }
})

test('a single column is half as wide as the page, and centred', () => {
  const region = firstNode(markerRegion('Col Count: 1', ['A']))
  expect(region).toMatchObject({justify: 'center', children: [{width: '50%'}]})
})

test('the last duplicate wins, and a short list repeats its last entry', () => {
  const region = firstNode(
    markerRegion(['Align: left', 'Text Align: [right, center]'], ['A', 'B', 'C'])
  )
  expect(each(region, 'align')).toEqual(['right', 'center', 'center'])
})

test.each([
  ['width=40%', {width: '40%'}],
  ['width = "0.4"', {width: '40%'}],
  ['width=“2”', {width: '2fr'}],
  ['width=40', {width: '40%'}],
  ['width="0.48\\textwidth"', {width: '48%'}],
  ['style="width: 30%; color: red"', {width: '30%', style: 'color:red'}],
  ['align=center', {align: 'center'}],
  ['align=top', {valign: 'top'}],
  ['align=bottom', {valign: 'bottom'}],
  ['valign=center', {valign: 'center'}],
  ['border', {border: true}],
  ['overflow=hidden', {overflow: 'hidden'}],
  [
    'background=red-soft color=red border-color=#abc',
    {background: 'red-soft', color: 'red', borderColor: '#abc'}
  ],
  ['#one .a .b lang=he dir=rtl', {id: 'one', className: ['a', 'b'], lang: 'he', dir: 'rtl'}]
])('column attributes: %s', (attributes, fields) => {
  expect(firstNode(directiveRegion('', [[attributes, 'A'], 'B'])).children[0]).toMatchObject(fields)
})

test("a column's own setting beats its region's", () => {
  const region = firstNode(
    directiveRegion('align=center widths="1 1"', [['align=right width=3', 'A'], 'B'])
  )
  expect(region.children).toMatchObject([
    {align: 'right', width: '3fr'},
    {align: 'center', width: '1fr'}
  ])
})

test('a region laid out by its style needs none', () => {
  const region = firstNode(directiveRegion('style="display: flex; gap: 2rem"'))
  expect([region.gap, region.style]).toEqual([['2rem'], undefined])
})

test('slide attributes are accepted and do nothing', () => {
  const region = firstNode(directiveRegion('totalwidth=8em .onlytextwidth .ragged .justified'))
  expect(Object.keys(region)).toEqual(Object.keys(firstNode(directiveRegion(''))))
})
