import type {RootContent} from 'mdast'
import type {Line} from '../read/lines/lines.js'
import {type Parse, tryParse} from './host.js'

const fence = /^(?:([^\w\s`~$])\1\1|\{)\s*$/

/** The node of a note's front matter. Only the host knows whether it reads any, and of which kinds. */
export function parseFrontMatter(
  source: string,
  lines: Line[],
  parse: Parse
): RootContent | undefined {
  const opener = lines[0]?.text.trimEnd() ?? ''
  if (!fence.test(opener)) return
  const closer = opener.replace('{', '}').replace('<<<', '>>>')
  const last = lines.find(({text, indent}, at) => at > 0 && !indent && text.trimEnd() === closer)
  const [node, other] = (last && tryParse(parse, source.slice(0, last.end.offset))?.children) ?? []
  return node && !other && 'value' in node ? node : undefined
}
