import {rmSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import type {Integration, Setup} from './astro.js'
import {hideFirstMarker} from './first-marker.js'
import {Reporter} from './messages.js'
import {type Options, splitOptions} from './options.js'
import {addPlugins} from './processors.js'
import {hasCopyButton, sheetsFor} from './sheets.js'

export type {Options} from './options.js'

/** Renders multi-column Markdown with whichever processor the site has. */
export default function columns(options?: Readonly<Options> | null | undefined): Integration {
  const given = splitOptions(options)
  let failure: Error | undefined
  let contentCache: URL
  let reorderPlugins: (() => void) | undefined

  return {
    name: 'astro-columns',
    hooks: {
      async 'astro:config:setup'(parameters) {
        const setup = parameters as Setup
        const {config, logger, injectScript, updateConfig} = setup
        const rehype = {...given.rehype, injectStyles: false}
        const reporter = new Reporter(given, {
          warn: (text) => logger.warn(text),
          fail(error) {
            failure ??= error
          }
        })
        contentCache = new URL('data-store.json', config.cacheDir)

        reorderPlugins = addPlugins(setup, {...given, rehype}, reporter)
        updateConfig({vite: {plugins: [hideFirstMarker]}})
        if (given.rehype.injectStyles !== false)
          injectScript('page-ssr', sheetsFor(given.remark).map(importOf).join('\n'))
        if (hasCopyButton(given.remark)) injectScript('page', importOf('copy.js'))
      },

      'astro:config:done': () => reorderPlugins?.(),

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
  return `import ${JSON.stringify(fileURLToPath(new URL(name, import.meta.url)))};`
}
