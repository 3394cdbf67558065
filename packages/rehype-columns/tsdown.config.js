import {copyFileSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {defineConfig} from 'tsdown'
import {cssAsText} from '../../scripts/css-as-text.js'

/** `style.css` is every part, in the order in which `full-sheet.ts` imports and injects them. */
function writeSheet() {
  const imports = readFileSync('src/styles/full-sheet.ts', 'utf8').matchAll(/from '(.+\.css)'/g)
  const parts = Array.from(imports, ([, path]) => readFileSync(join('src/styles', path), 'utf8'))
  writeFileSync('dist/style.css', parts.join('\n'))
}

/** The icons are bundled, so their licence ships with them. */
function copyIconLicence() {
  copyFileSync('node_modules/lucide/LICENSE', 'dist/LICENSE-lucide')
}

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    lite: 'src/lite.ts',
    copy: 'src/admonition/copy-button.ts',
    // In a file of its own, so that to import it beside the lite entry adds nothing else.
    'allow-columns': 'src/plugin/allow-columns.ts'
  },
  platform: 'neutral',
  dts: true,
  inputOptions: {resolve: {mainFields: ['module']}},
  outputOptions: {chunkFileNames: 'shared-[hash].js'},
  plugins: [cssAsText],
  hooks: {
    'build:done'() {
      writeSheet()
      copyIconLicence()
    }
  },
  deps: {onlyBundle: ['lucide']}
})
