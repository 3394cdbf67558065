// npm installs only the root package from Git. This bundles the built packages into that one, with
// their dependencies, as they cannot name each other there.
import {copyFileSync, readdirSync} from 'node:fs'
import {build} from 'tsdown'

const shared = {
  config: false,
  logLevel: 'warn',
  dts: false,
  fixedExtension: false,
  deps: {onlyBundle: false},
  checks: {pluginTimings: false}
}
const plugins = {
  remark: 'packages/remark-columns/dist/index',
  edit: 'packages/remark-columns/dist/edit',
  rehype: 'packages/rehype-columns/dist/index',
  'rehype-lite': 'packages/rehype-columns/dist/lite'
}

await build({...shared, platform: 'node', entry: {cli: 'packages/cli/bin.js'}})
for (const [name, path] of Object.entries(plugins)) {
  await build({...shared, platform: 'neutral', entry: {[name]: `${path}.js`}, clean: false})
  copyFileSync(`${path}.d.ts`, `dist/${name}.d.ts`)
}
// The types that the two entries of remark-columns share.
for (const name of readdirSync('packages/remark-columns/dist').filter((file) =>
  /-.*\.d\.ts$/.test(file)
))
  copyFileSync(`packages/remark-columns/dist/${name}`, `dist/${name}`)
const rehypeTypes = readdirSync('packages/rehype-columns/dist').filter((file) =>
  /-.*\.d\.ts$/.test(file)
)
for (const name of [...rehypeTypes, 'copy.js', 'style.css', 'LICENSE-lucide'])
  copyFileSync(`packages/rehype-columns/dist/${name}`, `dist/${name}`)
