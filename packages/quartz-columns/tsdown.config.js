import {copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {defineConfig} from 'tsdown'
import {withSiteColors} from './src/site-colors.ts'

const shared = {entry: ['src/index.ts'], platform: 'node', fixedExtension: false}
const pair = '../rehype-columns/dist'
const sheetOf = (...paths) =>
  withSiteColors(paths.map((path) => readFileSync(path, 'utf8')).join('\n'))

export default defineConfig([
  {
    ...shared,
    dts: false,
    // Quartz links a plugin's folder and installs nothing for it, so the pair is bundled.
    deps: {alwaysBundle: [/^re(?:mark|hype)-columns/], onlyBundle: false},
    hooks: {
      'build:done'() {
        copyFileSync(`${pair}/copy.js`, 'dist/copy.js')
        mkdirSync('dist/sheets', {recursive: true})
        for (const name of readdirSync(`${pair}/sheets`))
          writeFileSync(`dist/sheets/${name}`, sheetOf(`${pair}/sheets/${name}`))
        writeFileSync('dist/sheets/quartz.css', sheetOf('src/quartz.css'))
        writeFileSync('dist/style.css', sheetOf(`${pair}/style.css`, 'src/quartz.css'))
      }
    }
  },
  // The types come from the peers, as a second copy would add our nodes to mdast twice.
  {...shared, dts: {emitDtsOnly: true}}
])
