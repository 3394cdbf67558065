// The showcase is a page twice: as it is, and with what MDX needs escaped.
import {readFileSync, writeFileSync} from 'node:fs'

const showcase = readFileSync('../showcase.md', 'utf8')
const escaped = showcase
  .replace(/^title: .*/m, '$& (MDX)')
  .replace(/(?<=\| )<(?= +\|)/g, '\\<')
  // The site has no remark-math, so a formula is text.
  .replace('\\sqrt{', '\\sqrt\\{')
writeFileSync('docs/showcase.md', showcase)
writeFileSync('docs/showcase-mdx.mdx', escaped)
