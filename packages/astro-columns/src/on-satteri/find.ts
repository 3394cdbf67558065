import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {Reporter} from '../messages.js'
import {splitOptions} from '../options.js'
import type {Satteri} from './host.js'
import {satteriPlugins} from './plugins.js'

const astrosPackage = '@astrojs/markdown-satteri'
const working = new WeakSet<Satteri>()

/** The Sätteri that renders the site. A theme may have another beside it, and so may we. */
export function findSatteri(root: URL): Satteri {
  const manifest = new URL('package.json', root)
  const routes: Array<[from: URL | string, ...names: string[]]> = [
    [manifest, 'astro/package.json', astrosPackage, 'satteri'],
    [manifest, astrosPackage, 'satteri'],
    [import.meta.url, 'satteri']
  ]
  // A site that depends on the package makes its processor with that copy.
  if (attempt(() => readFileSync(manifest, 'utf8').includes(`"${astrosPackage}"`)))
    routes.unshift([manifest, astrosPackage, 'satteri'])

  for (const [from, ...names] of routes) {
    const path = attempt(() =>
      names.reduce((importer, name) => createRequire(importer).resolve(name), String(from))
    )
    if (!path) continue
    const load = createRequire(path)
    return checkSatteri(load(path), () => attempt(() => load('../package.json').version))
  }
  throw new Error(`astro-columns: cannot find the site's Sätteri. Install \`${astrosPackage}\``)
}

/** Renders a sample, since a version's number does not say whether a later one still serves. */
export function checkSatteri(satteri: Satteri, version?: () => unknown): Satteri {
  if (working.has(satteri)) return satteri
  const options = splitOptions({admonitions: true})
  const {first, styling} = satteriPlugins({satteri}, options, new Reporter(options, console))
  const plugins = {mdastPlugins: first, hastPlugins: styling} as object
  const html = attempt(() => satteri.markdownToHtml('> [!note]\n> Text', plugins).html)
  if (!html?.includes('admonition-content'))
    throw new Error(
      `astro-columns: cannot work with ${version ? `Sätteri ${version()}` : 'this version of Sätteri'}. ` +
        'It needs 0.9.1 to 0.11, as in Astro 7.0 to 7.5. Use one of those, or the `unified()` processor'
    )
  working.add(satteri)
  return satteri
}

function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step()
  } catch {
    return undefined
  }
}
