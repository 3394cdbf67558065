import type {Root} from 'mdast'
import type {Host} from '../read/blocks/block.js'
import {withPlainSigns} from '../read/comments/blocks.js'
import {lacksComments} from '../read/comments/scan.js'
import {leaveFindings} from '../read/finish/findings.js'
import type {Grammar} from '../read/grammar.js'
import {mayHaveBlocks} from '../read/sieve.js'
import {type Parse, probeHost} from './host.js'
import {NoteReader} from './note-reader.js'

/** Gives the tree of a note, for the transformer to finish. */
export type Read = (
  markdown: string,
  parse: Parse,
  path?: string,
  rendersDirective?: Host['rendersDirective']
) => Root

/** The function that it makes must always be given a parser of the same Markdown. */
export function readerOf(grammar: Grammar): Read {
  let host: Host | undefined
  return (markdown, parseOfHost, path, rendersDirective) => {
    const isPlain = lacksComments(path) && markdown.includes('%%')
    const parse: Parse = isPlain ? (text) => withPlainSigns(parseOfHost(text)) : parseOfHost
    if (!mayHaveBlocks(markdown, grammar)) return leaveFindings(parse(markdown), [], markdown)
    host ??= grammar.blocks.extend(probeHost(parse))
    const own = host.hasDirectives && rendersDirective ? {...host, rendersDirective} : host
    const reader = new NoteReader(parse, {...own, lacksComments: isPlain}, grammar)
    return leaveFindings(reader.readNote(markdown), reader.problems, markdown)
  }
}
