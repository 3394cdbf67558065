const sentence = 'The path climbs through *marram grass* to a [ridge](/ridge) above the `estuary`.'

function columnBody(index) {
  return `## Section ${index}\n\n${sentence} ${sentence}\n\n- One\n- Two\n- Three\n`
}

function repeatTo(bytes, section) {
  let text = ''
  for (let index = 0; text.length < bytes; index++) text += section(index)
  return text
}

/** Regions of two columns, in the form that remark-directive reads too. */
export function withColumns(bytes) {
  return repeatTo(bytes, (index) => {
    const body = columnBody(index)
    return `::::columns\n:::column{width=40%}\n${body}:::\n:::column\n${body}:::\n::::\n\n`
  })
}

/** No markers, but lines that start as markers do: lists, rules and code fences. */
export function withoutMarkers(bytes) {
  return repeatTo(
    bytes,
    (index) => `${columnBody(index)}\n> ${sentence}\n\n---\n\n\`\`\`js\nwalk(${index})\n\`\`\`\n\n`
  )
}

const each = (count, write) => Array.from({length: count}, (_, index) => write(index)).join('')
const region = (body) => `::::columns\n${body}::::\n\n`
const column = (index) => `:::column\n${columnBody(index)}:::\n`

/** Documents by what they have many of, with a small number of those. */
export const growing = {
  regions: {
    count: 50,
    write: (count) => each(count, (index) => region(column(index) + column(index)))
  },
  columns: {count: 25, write: (count) => region(each(count, column))},
  'settings lines': {
    count: 2000,
    write: (count) =>
      `--- start-multi-column\n\`\`\`settings\n${each(count, (index) => `Column Spacing: ${index}px\n`)}\`\`\`\n--- end-multi-column\n`
  },
  admonitions: {
    count: 100,
    write: (count) =>
      each(
        count,
        (index) =>
          [`\`\`\`ad-tip\n${sentence}\n\`\`\`\n\n`, `!!! tip\n    ${sentence}\n\n`][index % 2]
      )
  },
  callouts: {count: 100, write: (count) => each(count, () => `> [!tip]\n> ${sentence}\n\n`)},
  'AnyBlock rows': {
    count: 200,
    write: (count) =>
      `[table]\n${each(count, (index) => `- Row ${index} | *marram* | [ridge](/ridge)\n`)}`
  }
}

/** The time for these grows more than twelvefold, so the benchmark looks for the cause. */
export const steep = ['settings lines', 'callouts']
