import {copyFileSync, readFileSync, writeFileSync} from 'node:fs'
import {defineConfig} from 'tsdown'
import {withSiteColors} from './src/site-colors.ts'

const shared = {entry: ['src/index.ts'], platform: 'node', fixedExtension: false}
const sheets = ['../rehype-columns/dist/style.css', 'src/quartz.css']

export default defineConfig([
  {
    ...shared,
    dts: false,
    // Quartz links a plugin's folder and installs nothing for it, so the pair is bundled.
    deps: {alwaysBundle: [/^re(?:mark|hype)-columns/], onlyBundle: false},
    hooks: {
      'build:done'() {
        copyFileSync('../rehype-columns/dist/copy.js', 'dist/copy.js')
        const css = sheets.map((path) => readFileSync(path, 'utf8')).join('\n')
        writeFileSync('dist/style.css', withSiteColors(css))
      }
    }
  },
  // The types come from the peers, as a second copy would add our nodes to mdast twice.
  {...shared, dts: {emitDtsOnly: true}}
])
