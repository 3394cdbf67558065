import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {withColumns, withoutMarkers} from '../documents.js'
import {inProcess, pairCells, pairHeads, printHead, printRow, timePairs} from '../measure.js'

const vault = mkdtempSync(join(tmpdir(), 'markdown-columns-bench-'))
const bin = join(import.meta.dirname, '../../packages/cli/bin.js')
const parseAll = `
  import {readdirSync, readFileSync} from 'node:fs'
  import remarkGfm from 'remark-gfm'
  import remarkParse from 'remark-parse'
  import {unified} from 'unified'
  process.chdir(${JSON.stringify(vault)})
  const processor = unified().use(remarkParse).use(remarkGfm)
  for (const name of readdirSync('.')) processor.parse(readFileSync(name, 'utf8'))`

try {
  for (let index = 0; index < 2000; index++) {
    const body = (index % 10 === 0 ? withColumns : withoutMarkers)(1500)
    writeFileSync(join(vault, `${index}.md`), `---\ntitle: Note ${index}\n---\n\n${body}`)
  }
  const check = () => execFileSync(process.execPath, [bin, 'check', vault], {stdio: 'ignore'})
  printHead('Work', 'Against', ...pairHeads)
  printRow(
    '`check` on 2,000 notes, a tenth with columns',
    'parsing them all',
    ...pairCells(timePairs(check, () => inProcess(parseAll), 7))
  )
} finally {
  rmSync(vault, {recursive: true})
}
