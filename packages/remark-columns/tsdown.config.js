import {defineConfig} from 'tsdown'
import {yamlReaderOnly} from '../../scripts/yaml-reader-only.js'

const shared = {platform: 'neutral', outputOptions: {chunkFileNames: 'shared-[hash].js'}}
const entry = {index: 'src/index.ts', reader: 'src/reader.ts', edit: 'src/edit.ts'}
const lite = {lite: 'src/lite.ts'}

// The lite entry is built on its own, so that what stands behind `IS_LITE` is not in it at all.
export default defineConfig([
  {...shared, ...yamlReaderOnly, entry, define: {IS_LITE: 'false'}, dts: false},
  {
    ...shared,
    entry: lite,
    define: {IS_LITE: 'true'},
    dts: false,
    treeshake: {moduleSideEffects: false}
  },
  {...shared, entry: {...entry, ...lite}, dts: {eager: true, emitDtsOnly: true}}
])
