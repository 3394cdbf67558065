// Astro takes a first line of `--- start-multi-column` for front matter, but not one of `===`.

import {existsSync, readFileSync} from 'node:fs'
import type {VFile} from 'vfile'

const firstMarker = /^(\uFEFF?\s*)---(?=\s*(?:start-multi-column|multi-column-start))/i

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
