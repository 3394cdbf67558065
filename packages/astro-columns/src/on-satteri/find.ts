import {createRequire} from 'node:module'
import {join} from 'node:path'
import {Reporter} from '../messages.js'
import {splitOptions} from '../options.js'
import {manifestOf, readManifest, resolveFrom, versionIn} from '../site-packages.js'
import type {Satteri} from './host.js'
import {satteriPlugins} from './plugins.js'

const astrosPackage = '@astrojs/markdown-satteri'
const working = new WeakSet<Satteri>()

/** The Sätteri that renders the site. A theme may have another beside it, and so may we. */
export function findSatteri(root: URL | undefined): Satteri {
  const manifest = manifestOf(root)
  const sites = resolveFrom(manifest, astrosPackage, 'satteri')
  const astros = resolveFrom(manifest, 'astro/package.json', astrosPackage, 'satteri')
  // A site that depends on the package makes its processor with that copy.
  const isSites = readManifest(manifest).includes(`"${astrosPackage}"`)
  const path =
    (isSites ? (sites ?? astros) : (astros ?? sites)) ?? resolveFrom(import.meta.url, 'satteri')
  if (!path)
    throw new Error(`astro-columns: cannot find the site's Sätteri. Install \`${astrosPackage}\``)
  return checkSatteri(createRequire(path)(path), versionIn(join(path, '../../package.json')))
}

/** Renders a sample, since a version's number does not say whether a later one still serves. */
export function checkSatteri(satteri: Satteri, version?: string): Satteri {
  if (working.has(satteri)) return satteri
  const options = splitOptions({admonitions: true})
  const {first, styling} = satteriPlugins({satteri}, options, new Reporter(options, console))
  const plugins = {mdastPlugins: first, hastPlugins: styling} as object
  let cause: unknown
  try {
    if (satteri.markdownToHtml('> [!note]\n> Text', plugins).html.includes('admonition-content'))
      working.add(satteri)
  } catch (error) {
    cause = error
  }
  if (!working.has(satteri))
    throw new Error(
      `astro-columns: cannot work with ${version ? `Sätteri ${version}` : 'this version of Sätteri'}. ` +
        'It needs 0.9.1 to 0.11, as in Astro 7.0 to 7.5. Use one of those, or the `unified()` processor',
      {cause}
    )
  return satteri
}
