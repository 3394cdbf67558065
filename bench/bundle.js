import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {rolldown} from 'rolldown'

// Every pipeline has these, so what a plugin shares with them costs it nothing.
export const shared = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

async function bundle(names) {
  const code = names.map(
    (name, index) =>
      `export * as m${index} from ${JSON.stringify(fileURLToPath(import.meta.resolve(name)))}`
  )
  const entry = {
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? code.join('\n') : null)
  }
  const build = await rolldown({
    input: 'entry',
    platform: 'browser',
    plugins: [entry],
    logLevel: 'silent'
  })
  const [{code: text}] = (await build.generate({minify: true})).output
  return [Buffer.byteLength(text), gzipSync(text).length]
}

/** The bytes that packages add to a pipeline's browser bundle: minified, and then gzipped. */
export async function addedBytes(names) {
  const [base, all] = [await bundle(shared), await bundle([...shared, ...names])]
  return all.map((bytes, index) => bytes - base[index])
}
