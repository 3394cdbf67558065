import {changeRegion, readRegions} from 'remark-columns/edit'
import {expect, test} from 'vitest'

const advanced = (start, first) =>
  `%% col-start${start} %%\n%% col-break${first} %%\nA\n%% col-break %%\nB\n%% col-end %%\n`
const directive = (start, first) =>
  `::::columns${start}\n:::column${first}\nA\n:::\n:::column\nB\n:::\n::::\n`
const multiColumn = (lines) =>
  `--- start-multi-column: a\n\`\`\`column-settings\nNumber of Columns: 2\n${lines}\`\`\`\nA\n--- column-break ---\nB\n--- end-multi-column\n`

const lavish = {
  background: 'alt',
  frame: 'red',
  rule: true,
  lines: true,
  borderColor: 'blue',
  stripe: true
}

test.each([
  ['advanced', lavish, advanced('', ''), advanced('', ':30')],
  [
    'advanced, switched off',
    lavish,
    advanced(':sb:0,h:0', ':sb:0,lb:0'),
    advanced(':sb:0,h:0', ':30,sb:0,lb:0')
  ],
  ['advanced, switched on', {frame: false}, advanced(':sb:1', ''), advanced(':sb:1', ':30')],
  [
    'directive',
    lavish,
    directive('', '{stripe="off"}'),
    directive('', '{width="30%" stripe="off"}')
  ],
  [
    'directive, switched off',
    lavish,
    directive('{rule="off" frame="off"}', ''),
    directive('{rule="off" frame="off"}', '{width="30%"}')
  ],
  [
    'multi-column',
    lavish,
    multiColumn('Rule: off\n'),
    multiColumn('Column Size: [30%, 70%]\nRule: off\n')
  ]
])(
  'a resize neither writes nor brings back the defaults of a site: %s',
  (_, defaults, note, resized) => {
    const options = {defaults}
    const columns = [{from: 0, settings: {width: '30%'}}, {from: 1}]
    const {value, messages} = changeRegion(note, {line: 1, columns, options})
    expect(value.replaceAll('\n\n', '\n')).toBe(resized)
    expect(messages).toEqual([])
    expect(readRegions(value, {options})[0].settings).toEqual(
      readRegions(note, {options})[0].settings
    )
  }
)
