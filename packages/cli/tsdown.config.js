import {defineConfig} from 'tsdown'
import {cssAsText} from '../../scripts/css-as-text.js'

export default defineConfig({
  entry: {index: 'src/index.ts', notes: 'src/notes/index.ts'},
  platform: 'node',
  fixedExtension: false,
  dts: false,
  // Unbundled, lowlight loads all 190 grammars at every start.
  deps: {onlyBundle: ['lowlight', 'devlop']},
  copy: [
    'src/notes/styles/LICENSE-*',
    {from: 'node_modules/lowlight/license', rename: 'LICENSE-lowlight'}
  ],
  plugins: [cssAsText]
})
