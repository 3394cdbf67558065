import {copyFileSync, readFileSync, writeFileSync} from 'node:fs'
import {defineConfig} from 'tsdown'

const sheets = ['../rehype-columns/dist/style.css', 'src/quartz.css']

export default defineConfig({
  entry: ['src/index.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: true,
  // Quartz links a plugin's folder and installs nothing for it, so the pair is bundled.
  deps: {onlyBundle: false},
  hooks: {
    'build:done'() {
      copyFileSync('../rehype-columns/dist/copy.js', 'dist/copy.js')
      writeFileSync('dist/style.css', sheets.map((path) => readFileSync(path, 'utf8')).join('\n'))
    }
  }
})
