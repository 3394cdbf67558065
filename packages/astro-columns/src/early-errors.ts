// Some of our syntax fails in the host before any plugin runs. These hide it from the host.

import {existsSync, readFileSync} from 'node:fs'
import type {PluginFactoryContext} from 'satteri'
import type {VFile} from 'vfile'
import type {Processor} from './astro.js'

const fenceAttributes = /^([^\p{L}\n]*?[:：]{2}[^\n]*?)\{((?:"[^"]*"|[^{}"])*)\}/gmu
const firstMarker = /^(\uFEFF?\s*)---(?=\s*(?:start-multi-column|multi-column-start))/i

/** By the front matter of each MDX note, as Astro passes that on to plugins: its real text. */
const sources = new WeakMap<object, string>()

/** MDX takes the attributes of a fence for an expression. We replace the tree that it makes. */
export function hideAttributes(processor: Processor, matters: (text: string) => boolean): void {
  const create = processor.createMdxRenderer?.bind(processor)
  if (!create) return
  processor.createMdxRenderer = async (...settings) => {
    const renderer = await create(...settings)
    return {
      ...renderer,
      process(content, path, frontmatter) {
        if (!matters(content)) return renderer.process(content, path, frontmatter)
        sources.set(frontmatter, content)
        return renderer.process(content.replace(fenceAttributes, '$1($2)'), path, frontmatter)
      }
    }
  }
}

export function sourceOf({source, data}: PluginFactoryContext): string {
  const {frontmatter} = (data.astro ?? {}) as {frontmatter?: object}
  return (frontmatter && sources.get(frontmatter)) ?? source
}

/** Astro takes a first line of `--- start-multi-column` for front matter, but not one of `===`. */
export const hideFirstMarker = {
  name: 'astro-columns',
  transform: {
    order: 'pre',
    handler: (code: string, id: string) =>
      id.endsWith('.mdx') && firstMarker.test(code)
        ? {code: code.replace(firstMarker, '$1==='), map: null}
        : undefined
  }
}

/** No hook comes before Astro reads a `.md` file. If what it took was valid YAML, we put it back. */
export function restoreFirstMarker(file: VFile): void {
  const text = file.path && existsSync(file.path) ? readFileSync(file.path, 'utf8') : ''
  if (firstMarker.test(text)) file.value = text
}
