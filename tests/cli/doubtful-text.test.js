import {expect, test} from 'vitest'
import {renderNote} from '../support/preset.js'

/** The words `private` must be gone, and every `Shown` must stay. `warnings` are written as `line rule`. */
function check(path, markdown, warnings = []) {
  for (const ending of ['\n', '\r\n']) {
    const {html, messages} = renderNote(markdown.replaceAll('\n', ending), {path})
    expect(html).not.toContain('private')
    expect(html.match(/Shown\d*/g)).toEqual(markdown.match(/Shown\d*/g))
    expect(messages.map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual(warnings)
  }
}

test.each([
  ['Shown $5 %%private 6$ private%% Shown', [1]],
  ['Shown $HOME %%private /x/$USER private%% Shown', [1]],
  ['Shown it`s %% private isn`t private %% Shown', [1]],
  ['Shown it`s %%private isn`t\nprivate%% Shown', [1]],
  ['Shown $5 %%private 6$ private%% Shown %%private%% Shown', [1]],
  ['Shown it`s %%a`b private%% Shown it`s %%a`b private%% Shown', [1]],
  ['Shown $5 %%6$ private%% Shown\n\n%%private%% Shown\n\n$5 %%6$ private%% Shown', [1, 5]],
  ['Shown $5 %%6$ private%% Shown %%private\n\nprivate%% Shown', [1, 1]],
  ['Shown `a %% b` c%%private\n\nprivate%% Shown', [1, 1]]
])('a comment opens in what looks like code or math: %j', (markdown, lines) => {
  const warnings = lines.map((line) => `${line} unclosed-comment`)
  check('a.md', markdown, warnings)
})

test.each([
  '`a %% Shown` Shown',
  '$7 %% 2$ Shown 100%%',
  '`a %% Shown` and `b %% Shown`',
  '`a %% Shown` Shown %%private%% Shown',
  '`a %% Shown` Shown %% private %% Shown',
  '`a %% Shown` Shown %%private `b %% c` private%% Shown',
  '`a %% Shown` Shown\n%%\nprivate\n\nprivate\n%%\nShown',
  '%%\n\n`a %% b` private\n%%\nShown',
  '`%%Shown%%` Shown %% Shown',
  '`%%` Shown %% Shown',
  '`a %% Shown`\n\nShown %% Shown'
])('code and math keep their signs: %j', (markdown) => check('a.md', markdown))

test.each([
  '# Shown\n\t%%private%%\n\nShown',
  'Shown\n\n    %%\n    private\n\n    private\n    %%\n\nShown %%private%%',
  '<div>\n\n    %%private%%\n\n</div>\n\nShown',
  '\t%%private%%\n\t%% private %%\n\n\tShown %% Shown\n\nShown',
  '> Shown\n>\n>     %%private\n>     private%%\n\nShown',
  '- Shown\n\n\t\t%%private%%\n- Shown',
  '\t%%\nprivate\n\nprivate\n%%\n\nShown %%private%%',
  '\t%%\nprivate\n\n\t%%\n\nShown %%private%%',
  '::: columns\nShown\n\n    %%private%%\n\n::column-break\nShown\n:::',
  '    %%Shown\n\nShown\n\n    %%Shown',
  '    %%Shown\n\n%%\nprivate\n%%\n\nShown',
  '    Shown %%Shown%%',
  '```\n%%Shown%%\n```\n\n~~~\n    %%Shown%%\n~~~'
])('an indented comment is no code: %j', (markdown) => check('a.md', markdown))

const chunk = (text) => `\n\n\`\`\`{r}\n${text}\n\`\`\`\n\n`

test.each([
  ['`r knitr::opts_chunk$set(echo=FALSE)`', 'private', []],
  ['A `{r} knitr::opts_chunk$set(\n  include = FALSE)` b', 'private', []],
  ['A\n`r invisible(opts_chunk$set(echo = a))`', 'private', ['8 maybe-hidden']],
  ['`r opts_chunk$set(echo=FALSE)` `r opts_chunk$set(echo=TRUE)`', 'Shown', []],
  ['Use `knitr::opts_chunk$set(echo=FALSE)`.', 'Shown', []]
])('inline R code sets the options of the chunks under it: %j', (inline, code, warnings) =>
  check('a.Rmd', chunk('Shown') + inline + chunk(code), warnings)
)

test.each([
  ['output: xaringan::moon_reader', 'private'],
  ['output:\n  xaringan::moon_reader:\n    lib_dir: libs', 'private'],
  ['title: a: b\noutput: xaringan::moon_reader', 'private'],
  ['title: On xaringan\noutput: html_document', 'Shown']
])('`???` starts speaker notes only in xaringan: %j', (matter, word) => {
  const slides = [
    `Shown\n???\n${word}\n\n> ${word}${chunk(`${word}\n---\n${word}`)}--\nShown`,
    `\`\`\`\n???\nShown\n\`\`\`\n\n??? \n${word}`,
    `class: a\nexclude: true\n\n# ${word}\n\n${word}`,
    `Shown\n\n???\n\n${word}`
  ]
  for (const path of ['a.Rmd', 'a.md'])
    check(path, `---\n${matter}\n---\n\n${slides.join('\n\n---\n\n')}`)
})

test.each([
  ['a.qmd', 'Shown\n\n---\n## private\nGoal: private\n\n---\n## Shown', ['3 maybe-hidden']],
  ['a.qmd', '---\n# private\na: private\n---\nShown\n\n---\nb: |\n  # private\n---\n', []],
  ['a.qmd', 'Shown\n\n---\n\n## Shown\nGoal: Shown\n\n---\n## Shown', []],
  ['a.md', '---\nNote: Shown\n\nShown and more\n\n...\n\nShown', []],
  ['a.md', '---\nShown\n...\nShown', []],
  ['a.md', '---\na: private\n...\nShown', []]
])('text between rules is not lost in silence: %s %j', check)
