// Starlight prints the title from the front matter, so the copy leaves out the first heading.
import {readFileSync, writeFileSync} from 'node:fs'

const showcase = readFileSync('../showcase.md', 'utf8')
const page = showcase
  .replace(/^---\n/, '---\nsidebar:\n  label: Showcase\n')
  .replace(/^# .*\n\n/m, '')
writeFileSync('src/content/docs/showcase.md', page)
