import {defineConfig} from 'tsdown'
import {cssAsText} from '../../scripts/css-as-text.js'

export default defineConfig({
  entry: {index: 'src/index.ts', notes: 'src/notes/index.ts'},
  platform: 'node',
  fixedExtension: false,
  dts: false,
  plugins: [cssAsText]
})
