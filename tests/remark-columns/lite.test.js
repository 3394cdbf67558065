import full from 'remark-columns'
import lite from 'remark-columns/lite'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {neighbours} from '../support/render.js'

function read(plugin, input, options) {
  const processor = unified().use([remarkParse, ...neighbours, [plugin, options]])
  const file = new VFile(input)
  const tree = processor.runSync(processor.parse(file), file)
  const messages = file.messages.filter(({ruleId}) => ruleId !== 'near-miss')
  return [tree, messages.map(({line, ruleId}) => [line, ruleId])]
}

const liteSyntaxes = 'fenced-divs multi-column advanced callouts col-fences col-lists'.split(' ')
const isForLite = ({input, options, fatal}) =>
  !fatal &&
  !options?.syntaxes?.some((name) => !liteSyntaxes.includes(name)) &&
  !options?.admonitions &&
  !options?.anyBlock &&
  !/^Multi-?Column/im.test(input)

test.each(cases.filter(isForLite))('$name: the same tree and warnings', ({input, options}) => {
  expect(read(lite, input, options)).toEqual(
    read(full, input, {syntaxes: liteSyntaxes, ...options})
  )
})

test.each([
  ['admonitions', {admonitions: true}],
  ['anyBlock', {anyBlock: {}}],
  ['writeAs', {writeAs: 'pandoc'}],
  ['grids', {syntaxes: ['grids']}],
  ['reflow', {syntaxes: ['advanced', 'reflow']}]
])('an option that asks for %s names the full entry', (name, options) => {
  expect(() => read(lite, '', options)).toThrow(
    `the lite entry has no \`${name}\`: import \`remark-columns\` instead`
  )
})

test('an option that is off is no mistake', () => {
  const [tree] = read(lite, '::: columns\n:::', {admonitions: false, anyBlock: null})
  expect(tree.children[0].type).toBe('columns')
})
