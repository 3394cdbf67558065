import colorNames from 'color-name'
import {defineConfig} from 'tsdown'

export default defineConfig({
  entry: {index: 'src/index.ts', lite: 'src/lite.ts', reader: 'src/reader.ts', edit: 'src/edit.ts'},
  define: {CSS_COLOR_NAMES: JSON.stringify(Object.keys(colorNames).join(' '))},
  platform: 'neutral',
  dts: {eager: true},
  outputOptions: {chunkFileNames: 'shared-[hash].js'}
})
