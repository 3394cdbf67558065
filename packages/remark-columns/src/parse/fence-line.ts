import {parseEntities} from 'parse-entities'
import type {Fence} from '../nodes.js'

export interface FenceLine extends Fence {
  colons: number
  /** Where the `[label]` is in the line. */
  label: {from: number; to: number} | undefined
  /** Where any other text after the name is. */
  extra: {from: number; to: number} | undefined
  /** As in `::: columnbreak :::`. */
  hasClosingColons: boolean
  hasUnclosedBrace: boolean
}

const attribute =
  /([#.])([^\s#.,{}"'=]+)|([^\s#.,{}"'=][^\s,{}"'=]*)(?:\s*=\s*(?:["“”„]((?:\\.|[^"“”\\])*)["“”]|['‘’]([^'‘’]*)['‘’]|(\[[^[\]]*\]|(?:\([^()]*\)|[^\s{}])*)))?/g

/** `:::: name[label]{attributes} ::::`, or a closer, which has no name and no attributes. */
export function readFenceLine(line: string): FenceLine | 'closer' | undefined {
  const [opening, colons = '', gap] = /^\s*([:：]{2,})(\s*)/.exec(line) ?? []
  if (opening === undefined) return
  let end = line.trimEnd().length
  if (opening.length >= end) return colons.length > 2 ? 'closer' : undefined

  const textEnd = end
  while (end > opening.length && /[:：\s]/.test(line.charAt(end - 1))) end--
  if (end === opening.length) return

  let at = opening.length
  const word = /^[^\s[{]*/.exec(line.slice(at, end))?.[0] ?? ''
  at += word.length

  const labelEnd = line.charAt(at) === '[' ? closingBracket(line, at) : -1
  const label = labelEnd === -1 ? undefined : {from: at + 1, to: labelEnd}
  if (label) at = labelEnd + 1

  const rest = line.slice(at, end)
  const trimmed = rest.trimStart()
  const isShorthand = /^[.#]/.test(word)
  const hasBraces = trimmed.startsWith('{')
  const braceEnd = hasBraces ? trimmed.lastIndexOf('}') : -1
  // Without braces, only `.class`, `#id` and `key=value` are attributes. Other words are a title.
  const isAllAttributes = hasBraces ? braceEnd === -1 : /^(?:[.#]\S|[\w-]+\s*=)/.test(trimmed)
  const attributesText = isAllAttributes ? trimmed : trimmed.slice(0, braceEnd + 1)
  const extraText = trimmed.slice(attributesText.length).trimStart()
  const {classes, attributes} = readAttributes(
    isShorthand ? `${word} ${attributesText}` : attributesText
  )

  return {
    name: isShorthand ? undefined : word || undefined,
    classes,
    attributes,
    colons: colons.length,
    label,
    extra: extraText ? {from: end - extraText.length, to: end} : undefined,
    hasClosingColons: /[:：]{3}/.test(line.slice(end, textEnd)),
    hasUnclosedBrace: hasBraces && braceEnd === -1,
    isDirective:
      !gap && /^\p{L}[\p{L}\d_-]*$/u.test(word) && end === textEnd && /^(?:\{.*\})?$/.test(rest)
  }
}

function closingBracket(line: string, start: number): number {
  let depth = 0
  for (let index = start; index < line.length; index++) {
    const character = line.charAt(index)
    if (character === '\\') index++
    else if (character === '[') depth++
    else if (character === ']' && --depth === 0) return index
  }
  return -1
}

function readAttributes(text: string): Pick<Fence, 'classes' | 'attributes'> {
  const classes: string[] = []
  const attributes: Fence['attributes'] = []
  // Not `matchAll`, which copies this long pattern on each call.
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    const [, sigil, shorthand = '', name, double, single, bare] = match
    const value = double?.replace(/\\(["\\])/g, '$1') ?? single ?? bare?.replace(/,$/, '')
    if (sigil === '.') classes.push(shorthand)
    else if (sigil === '#') attributes.push(['id', shorthand])
    else if (name === 'class') for (const word of value?.match(/\S+/g) ?? []) classes.push(word)
    else if (name) attributes.push([name, value?.includes('&') ? decode(value) : value])
  }
  return {classes, attributes}
}

function decode(value: string): string {
  return parseEntities(value, {attribute: true})
}
