import {readFileSync} from 'node:fs'
import type {JSResource, QuartzTransformerPluginInstance} from '@quartz-community/types'
import rehypeColumns, {type Options as RehypeOptions} from 'rehype-columns'
import type {Options as RemarkOptions} from 'remark-columns'
import {restoreDivs} from './raw-html.js'
import {remarkQuartzColumns} from './read.js'

/** The options of both plugins. Admonitions and AnyBlock are on, and `warnings` is `log`, unless given. */
export type Options = RemarkOptions & RehypeOptions

const firstMarker = /^---(?=\s*(?:start-multi-column|multi-column-start))/i

/** A Quartz transformer. It must come after obsidian-flavored-markdown, which restyles every checkbox. */
export default function quartzColumns(
  options?: Readonly<Options> | null | undefined
): QuartzTransformerPluginInstance {
  const {injectStyles, icons, ...given} = options ?? {}
  // Each plugin checks its own options, so a wrong one throws now and not at the first note.
  rehypeColumns({injectStyles})
  const style = rehypeColumns({injectStyles: false, icons})
  const read = remarkQuartzColumns({
    ...given,
    admonitions: withoutCallouts(given.admonitions ?? true),
    anyBlock: given.anyBlock ?? true,
    warnings: given.warnings ?? 'log'
  })
  const hasCopyButton = typeof given.admonitions === 'object' && given.admonitions?.copyButton

  return {
    name: 'Columns',
    // Quartz takes any first line that starts with `---` for front matter, and fails on a marker.
    textTransform: (_context, text) => text.replace(firstMarker, '==='),
    markdownPlugins: () => [read],
    htmlPlugins: () => [() => restoreDivs, () => style],
    // In a `<style>`, the sheet would be read as the page's description, search text and feed.
    externalResources: () => ({
      css: injectStyles === false ? [] : [{content: ownFile('style.css'), inline: true}],
      js: hasCopyButton ? [copyScript()] : []
    })
  }
}

/** Callouts stay Quartz's, unless the site names its own forms. */
function withoutCallouts(admonitions: Options['admonitions']): Options['admonitions'] {
  const given = admonitions === true ? {} : admonitions
  if (!given || typeof given !== 'object') return given
  return {...given, forms: given.forms ?? ['fence', 'bang', 'div']}
}

function copyScript(): JSResource {
  return {script: ownFile('copy.js'), contentType: 'inline', loadTime: 'afterDOMReady'}
}

function ownFile(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8')
}
