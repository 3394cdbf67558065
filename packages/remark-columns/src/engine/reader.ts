import type {Root} from 'mdast'
import type {Grammar} from '../grammar.js'
import type {Host} from '../parse/block.js'
import {containerMarks} from '../parse/lookahead.js'
import type {Problem} from '../problems.js'
import {type Parse, probeHost} from './host.js'
import {NoteReader} from './note-reader.js'

declare module 'mdast' {
  interface RootData {
    /** A parser has no file to warn on, so its findings wait here for the transformer. */
    columnsProblems?: Problem[]
  }
}

/** Makes a function that reads notes. It must always be given the same kind of parser. */
export function createReader({kinds, syntaxes}: Grammar): (markdown: string, parse: Parse) => Root {
  let host: Host | undefined
  const ownsCallout = (text: string): boolean =>
    text.startsWith('[!') && syntaxes.some((syntax) => syntax.ownsCallout?.(text))

  return (markdown, parse) => {
    if (!markdown.split(/\r\n?|\n/).some(mayMatter)) return parse(markdown)
    host ??= kinds.extend(probeHost(parse))
    const reader = new NoteReader(parse, {host, kinds, ownsCallout})
    const tree = reader.readNote(markdown)
    if (reader.problems.length > 0) tree.data = {...tree.data, columnsProblems: reader.problems}
    return tree
  }

  function mayMatter(line: string): boolean {
    const text = line.replace(/^\uFEFF/, '').replace(containerMarks, '')
    return /^[:：]{3}[^}]*$/.test(text) || ownsCallout(text) || kinds.couldStart(text, false)
  }
}
