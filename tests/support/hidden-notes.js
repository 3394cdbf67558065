import fc from 'fast-check'

// In all of these, each `W` becomes a word of its own.

const conditions = [
  '.notes',
  '.hidden',
  '.content-hidden',
  '.content-hidden when-format="html"',
  '.content-hidden unless-profile="staff"',
  '.content-hidden when-format="pdf"',
  '.content-visible when-profile="staff"',
  '.content-visible when-meta="shown"',
  '.content-visible unless-format="html"',
  '.content-visible when-format="html" when-profile="staff"'
]
const hiding = fc.constantFrom(...conditions)
const attributes = fc.oneof({weight: 3, arbitrary: fc.constant('')}, hiding)

const hidden = fc.oneof(
  fc.constantFrom(
    'W %%W%% W',
    '%% W %%',
    'W %% W\nW %% W',
    '%%\nW\n\n- W\n%%',
    'W %% W\n\nW %%',
    '%%\n```\nW\n%%',
    '::: notes\nW\n:::',
    '<aside class="notes">\n\nW\n\n</aside>',
    '## W {visibility="hidden"}\n\nW',
    '~~~{r}\n#| echo: false\nW\n~~~',
    '~~~{r}\nknitr::opts_chunk$set(echo = FALSE)\n~~~',
    '~~~{r}\nW\n~~~',
    '<!-- W -->'
  ),
  hiding.map((own) => `::: {${own}}\nW\n:::`),
  hiding.map((own) => `::: {.callout-tip ${own}}\nW\n:::`),
  hiding.map((own) => `::: {.panel-tabset ${own}}\n## W\nW\n:::`),
  hiding.map((own) => `W [W\nW]{${own}}`),
  hiding.map((own) => `## W {${own}}`)
)
/** One end of something that hides, and signs that are none. */
const halves = fc.constantFrom(
  ...['W %% W', 'W %%', '%%', '%% W', 'W 100%% W', 'W 7 %% 2', '`%%` W', '\\%% W'],
  ...['::: notes\nW', 'W\n\n:::', '<div class="notes">\nW', 'W\n</div>']
)
const block = fc.oneof(
  {weight: 5, arbitrary: fc.constant('W')},
  {weight: 3, arbitrary: hidden},
  halves
)
const content = fc.array(block, {minLength: 1, maxLength: 2}).map((all) => all.join('\n\n'))

const behind = (prefix, text) => text.replace(/^/gm, prefix)
const div = (own, text) => `::: {${own}}\n${text}\n:::`
const divs = (name, columns) => columns.map(([text, own]) => div(`${name} ${own}`, text))
const texts = (columns) => columns.map(([text]) => text)
const remark = '```column-settings\n# W\n```'

const layouts = [
  (own, columns) => div(`.columns ${own}`, divs('.column', columns).join('\n')),
  (own, columns) => div(`.columns ${own}`, texts(columns).join('\n::column-break\n')),
  (own, columns) => div('.columns', div(own || '.box', divs('.column', columns).join('\n'))),
  (own, columns) => div('.columns', div(`.column ${own}`, divs('.column', columns).join('\n'))),
  (own, columns) =>
    `::::columns{${own}}\n${columns.map(([text, its]) => `:::column{${its}}\n${text}\n:::`).join('\n')}\n::::`,
  (own, columns) => div(`.columns ${own}`, `${remark}\n${divs('.column', columns).join('\n')}`),
  (own, columns) => div(`.grid ${own}`, divs('.g-col-4', columns).join('\n')),
  (own, columns) => div(`layout-ncol=2 ${own}`, divs('.cell', columns).join('\n\n')),
  (own, columns) => div(`layout-ncol=2 ${own}`, texts(columns).join('\n\n')),
  (_, columns) => divs('.column width="30%"', columns).join('\n\n'),
  (_, columns) =>
    `=== start-multi-column\n${remark}\n${texts(columns).join('\n\n--- column-break ---\n')}\n\n--- end-multi-column`,
  (_, columns) =>
    `%% col-start %%\nW\n\n- W\n\n${texts(columns)
      .map((text) => `%% col-break %%\n${text}\n`)
      .join('\n')}\n%% col-end %%`,
  (_, columns) => `> [!col] W\n${behind('> ', texts(columns).join('\n\n'))}`,
  (_, columns) =>
    `> [!multi-column] W\n>\n${texts(columns)
      .map((text) => behind('>> ', `[!blank]\n${text}`))
      .join('\n>\n')}`,
  (_, columns) =>
    `- !!!col\n${texts(columns)
      .map((text) => `  - 1\n${behind('    ', text)}`)
      .join('\n')}`,
  (_, columns) => `\`\`\`\`col\n${texts(columns).join('\n\n')}\n\`\`\`\``
]
const region = fc
  .tuple(
    fc.constantFrom(...layouts),
    attributes,
    fc.array(fc.tuple(content, attributes), {minLength: 2, maxLength: 3})
  )
  .map(([layout, own, columns]) => layout(own, columns))

const places = [
  ...Array(4).fill((text) => text),
  (text) => `W %%W\n${text}\nW%%`,
  (text) => `W %% W\n\n${text}\n\nW %%`,
  (text) => `%%\n${text}\n%%`,
  (text) => `%% W\n\n${text}`,
  (text) => `::: notes\n${text}\n\n:::`,
  (text) => `<aside class="notes">\n\n${text}\n\n</aside>`,
  (text) => `## W {.content-hidden}\n\n${text}\n\n## W`,
  (text) => `> [!tip]\n${behind('> ', text)}`
]

/** Notes with a region, in which text is hidden in every way that we know, and not always neatly. */
export const hiddenNotes = fc
  .tuple(
    fc.constantFrom('', '', '---\nkey: W\n---\n\n'),
    block,
    fc.constantFrom(...places),
    region,
    block
  )
  .map(([matter, above, place, own, below]) => {
    let count = 0
    return `${matter}${above}\n\n${place(own)}\n\n${below}\n`.replaceAll('W', () => `w${count++}w`)
  })
