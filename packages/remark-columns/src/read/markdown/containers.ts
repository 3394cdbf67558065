import type {Host} from '../blocks/block.js'
import {dropMark, type Line, outdent, tabSize} from '../lines/lines.js'

/** Gives a later line of a quote or list item without its prefix, or nothing if it lies outside. */
export type Container = (line: Line) => Line | undefined

export const thematicBreak = /^([-*_])[ \t]*(?:\1[ \t]*){2,}$/
const bullet = /^(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$)/
const footnoteLabel = /^\[\^[^\]\s]+\]:/

export function isCodeIndent(indent: number, host: Host): boolean {
  return indent >= tabSize && host.hasIndentedCode === true
}

/** The quote, list item or footnote that starts on a line, and the rest of the line. */
export function openContainer(
  line: Line,
  host: Host,
  isUnderText: boolean
): [Container, Line] | undefined {
  const {text} = line
  if (!/^[-*+>[\d]/.test(text) || isCodeIndent(line.indent, host)) return
  if (text.startsWith('>')) {
    const quote: Container = (next) =>
      next.text.startsWith('>') && !isCodeIndent(next.indent, host)
        ? afterQuoteMark(next)
        : undefined
    return [quote, afterQuoteMark(line)]
  }

  const label = host.hasFootnotes && footnoteLabel.exec(text)?.[0]
  if (label) {
    const rest = dropMark(line, label.length)
    return [indentedBy(tabSize), outdent(rest, rest.indent)]
  }

  const mark = bullet.exec(text)?.[0]
  if (!mark || thematicBreak.test(text)) return
  const rest = dropMark(line, mark.length)
  if (isUnderText && (!rest.text || !/^(?:\D|1\D)$/.test(mark))) return
  const gap = !rest.text || isCodeIndent(rest.indent - 1, host) ? 1 : rest.indent
  return [indentedBy(line.indent + mark.length + gap), outdent(rest, gap)]
}

/** A container directive of the host's, which ends at the first fence that is as long as its own. */
export function directiveContainer(opener: Line, colons: number, host: Host): Container {
  return (line) =>
    (/^(:+)[ \t]*$/.exec(line.text)?.[1]?.length ?? 0) >= colons && !isCodeIndent(line.indent, host)
      ? undefined
      : outdent(line, opener.indent)
}

function indentedBy(columns: number): Container {
  return (line) => (!line.text || line.indent >= columns ? outdent(line, columns) : undefined)
}

function afterQuoteMark(line: Line): Line {
  return outdent(dropMark(line, 1), 1)
}
