import type {Root} from 'mdast'
import type {Grammar} from '../grammar.js'
import type {Host} from '../parse/block.js'
import {containerMarks} from '../parse/lookahead.js'
import {leaveFindings} from '../transform/findings.js'
import {type Parse, probeHost} from './host.js'
import {NoteReader} from './note-reader.js'

/** Makes a function that reads notes. It must always be given the same kind of parser. */
export function createReader({kinds, syntaxes}: Grammar): (markdown: string, parse: Parse) => Root {
  let host: Host | undefined
  const ownsCallout = (text: string): boolean =>
    text.startsWith('[!') && syntaxes.some((syntax) => syntax.ownsCallout?.(text))

  return (markdown, parse) => {
    if (!markdown.split(/\r\n?|\n/).some(mayMatter))
      return leaveFindings(parse(markdown), [], markdown)
    host ??= kinds.extend(probeHost(parse))
    const reader = new NoteReader(parse, {host, kinds, ownsCallout})
    return leaveFindings(reader.readNote(markdown), reader.problems, markdown)
  }

  function mayMatter(line: string): boolean {
    const text = line.replace(/^\uFEFF/, '').replace(containerMarks, '')
    return /^[:：]{3}[^}]*$/.test(text) || ownsCallout(text) || kinds.couldStart(text, false)
  }
}
