import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {readerOf} from './engine/reader.js'
import {configureFull} from './plugin/full.js'
import type {Options} from './plugin/options.js'
import {finish} from './read/finish/index.js'

export {type Attributes, readAttributes} from './plugin/attributes.js'

export interface Reader {
  /**
   * If this is false, `read` would give the host's own tree and no warning. It parses nothing. `data`
   * is what the file will have, where a host may keep the front matter.
   */
  matters(markdown: string, data?: Record<string, unknown>): boolean
  /** The finished tree of a note. Warnings are put on the file. */
  read(file: VFile): Root
}

/** Reads notes as the plugin does, with any parser that gives mdast with positions. */
export function createReader(
  parse: (markdown: string) => Root,
  options?: Readonly<Options> | null | undefined
): Reader {
  const configuration = configureFull(options)
  const read = readerOf(configuration.grammar)
  return {
    matters: (markdown, data = {}) =>
      configuration.matters(markdown) ||
      configuration.grammar.readers.some((own) => own.signInData?.(data)),
    read(file) {
      const tree = read(String(file), parse)
      finish(tree, file, configuration)
      return tree
    }
  }
}
