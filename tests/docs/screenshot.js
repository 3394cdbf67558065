// Draws the README's pictures: its sample, and the playground.
import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {launch} from '../support/chromium.js'
import {examplesIn} from '../support/docs.js'
import {startPlayground} from '../support/playground.js'

const root = join(import.meta.dirname, '..', '..')
const [sample] = examplesIn('md')
const command = [join(root, 'packages', 'cli', 'bin.js'), 'render']

const browser = await launch()
const page = await browser.newPage({viewport: {width: 600, height: 200}, deviceScaleFactor: 2})
await page.setContent(String(execFileSync(process.execPath, command, {input: sample.value})))
await page.addStyleTag({content: 'main{padding:1.25rem}.md-columns{margin:0}'})
await page.locator('main').screenshot({path: join(root, 'docs', 'sample.png')})
await browser.close()

const playground = await startPlayground()
const {page: editor} = await playground.open(undefined, {width: 1200, height: 620})
await editor.locator('#page').getByText('Summer.').click()
await editor.screenshot({path: join(root, 'docs', 'playground.png')})
await playground.stop()
