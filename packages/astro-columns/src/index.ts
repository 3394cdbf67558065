import {rmSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import type {Integration, Setup} from './astro.js'
import {hideFirstMarker} from './early-errors.js'
import {type Options, splitOptions, withHostContainers} from './options.js'
import {addPlugins} from './processors.js'

export type {Options} from './options.js'

const starlightAsides = ['note', 'tip', 'caution', 'danger']

/** Renders multi-column Markdown with whichever processor the site has. */
export default function columns(options?: Readonly<Options> | null | undefined): Integration {
  const given = splitOptions(options)
  let failure: Error | undefined
  let contentCache: URL

  return {
    name: 'astro-columns',
    hooks: {
      async 'astro:config:setup'(parameters) {
        const setup = parameters as Setup
        const {config, logger, injectScript, updateConfig} = setup
        const hasStarlight = config.integrations.some(({name}) => name === '@astrojs/starlight')
        const remark = hasStarlight
          ? withHostContainers(given.remark, starlightAsides)
          : given.remark
        const rehype = {...given.rehype, injectStyles: false}
        contentCache = new URL('data-store.json', config.cacheDir)

        await addPlugins(
          setup,
          {...given, remark, rehype},
          {
            warn: (text) => logger.warn(text),
            fail(error) {
              failure ??= error
            }
          }
        )
        updateConfig({vite: {plugins: [hideFirstMarker]}})
        if (given.rehype.injectStyles !== false) injectScript('page-ssr', importOf('style.css'))
        if (typeof remark.admonitions === 'object' && remark.admonitions?.copyButton)
          injectScript('page', importOf('copy.js'))
      },

      // Astro 5 logs an error in a collection, and would ship the page empty, now and from its cache.
      'astro:build:start'() {
        if (!failure) return
        rmSync(contentCache, {force: true})
        throw failure
      }
    }
  }
}

function importOf(name: string): string {
  return `import ${JSON.stringify(fileURLToPath(new URL(name, import.meta.url)))}`
}
