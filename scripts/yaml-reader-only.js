// js-yaml makes all its schemas and the patterns of its writer as it loads, so a site's bundler cannot
// drop them. These tsdown options bundle only what reads YAML as strings, lists and maps.
import {copyFileSync} from 'node:fs'

const cuts = [
  // The writer, which follows the reader in the file.
  [/^\/\/#region src\/ast\/[\s\S]*/m, 'export {FAILSAFE_SCHEMA, load}'],
  // The schemas for numbers, dates and the like. The default one is never used.
  [/^var JSON_SCHEMA = [\s\S]*?^\/\/#endregion/m, 'var CORE_SCHEMA = FAILSAFE_SCHEMA'],
  // Merge keys, which only those schemas have.
  [/^function mergeSource\([\s\S]*?^\}/m, 'function mergeSource() {}'],
  // An error's excerpt of the source. We show only its reason and its line.
  [/mark\.snippet = makeSnippet\(mark\);/, '']
]

function cut(code) {
  return cuts.reduce((rest, [pattern, replacement]) => {
    if (!pattern.test(rest)) throw new Error(`This version of js-yaml has no ${pattern}`)
    return rest.replace(pattern, replacement)
  }, code)
}

export const yamlReaderOnly = {
  deps: {onlyBundle: ['js-yaml']},
  plugins: [{name: 'yaml-reader-only', transform: {filter: {id: /js-yaml\.mjs$/}, handler: cut}}],
  treeshake: {
    manualPureFunctions: ['defineScalarTag', 'defineSequenceTag', 'defineMappingTag']
  },
  hooks: {'build:done': () => copyFileSync('node_modules/js-yaml/LICENSE', 'dist/LICENSE-yaml')}
}
