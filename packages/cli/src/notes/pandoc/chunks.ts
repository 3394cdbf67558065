import type {Code, Root, RootContent} from 'mdast'
import {readAttributes} from 'remark-columns/reader'
import {visit} from 'unist-util-visit'
import type {NoteContext} from '../context.js'
import {addProperties, eachParent} from '../nodes.js'
import {isHidden} from '../private/conditions.js'
import {propertiesOf} from './properties.js'

type Switches = Map<string, string>

const chunkInfo = /^\{\s*([a-z][\w+-]*)(?![\w+-]*\s*=)([\s,][^\n]*)?\}$/i
const attributesInfo = /^([^\s{]*)\s*(\{.*\})$/
const optionLine = /^\s*(?:#|\/\/|%%|--|%|!|\*|\/\*)\s?\|(?!>)(.*)$/
const option = /(?<![\w.-])(echo|include)["']?\s*[:=]\s*["']?([^\s,}#)"']+)/g

/** Shows a chunk as plain code unless its options hide it, and reads the attributes of other code. */
export function readChunks(tree: Root, {matter, conceal}: NoteContext): void {
  const defaults: Switches = new Map()
  for (const name of ['echo', 'include']) {
    const value =
      matter('format', 'html', 'execute', name) ??
      matter('format', 'html', name) ??
      matter('execute', name) ??
      matter('knitr', 'opts_chunk', name) ??
      matter(name)
    if (value) defaults.set(name, value)
  }
  const hidden = new Set<RootContent>()
  visit(tree, 'code', (node) => {
    if (!isShown(node)) hidden.add(node)
  })
  for (const {position} of hidden) conceal(position)
  if (hidden.size > 0)
    eachParent(tree, (parent) => {
      parent.children = parent.children.filter((node) => !hidden.has(node))
    })

  function isShown(node: Code): boolean {
    const info = [node.lang, node.meta].filter(Boolean).join(' ').trim()
    const [, engine, rest = ''] = chunkInfo.exec(info) ?? []
    if (engine) return readChunk(node, engine, rest)
    const [, lang, braces] = attributesInfo.exec(info) ?? []
    if (braces?.startsWith('{=')) {
      Object.assign(node, {type: 'html'})
      return /^\{=html[45]?\}$/.test(braces)
    }
    // Braces may also be a highlighter's, as in `js {1,3}`.
    if (!braces || !/^\{\s*(?:[#.]\p{L}|[\w-]+=)/u.test(braces)) return true
    const attributes = readAttributes(braces)
    const classes = attributes.element.className ?? []
    Object.assign(node, {lang: lang || classes[0] || null, meta: null})
    const className = [
      ...(node.lang ? [`language-${node.lang}`] : []),
      ...classes.slice(lang ? 0 : 1)
    ]
    addProperties(node, {...propertiesOf(attributes), className})
    return !isHidden(attributes, matter)
  }

  /** To knitr, a header in a chunk ends that chunk and starts the next. */
  function readChunk(node: Code, engine: string, header: string): boolean {
    const [first = '', ...others] = node.value.split(
      /^[ \t]*```+[ \t]*\{[a-z]\w*(.*)\}[ \t]*\r?$/im
    )
    const shown = [shownOf(header, first)]
    for (let at = 0; at < others.length; at += 2)
      shown.push(shownOf(others[at] ?? '', others[at + 1] ?? ''))
    const value = shown.filter(Boolean).join('\n\n')
    if (value && shown.includes('')) conceal(node.position)
    Object.assign(node, {lang: engine.toLowerCase(), meta: null, value})
    return value !== ''
  }

  function shownOf(header: string, body: string): string {
    const lines = body.split(/\r?\n/)
    const options = lines.flatMap((line) => optionLine.exec(line)?.[1] ?? [])
    const written = [header.replace(/"[^"]*"|'[^']*'/g, '""'), ...options.map(withoutText)].join(
      '\n'
    )
    const own = new Map([...defaults, ...switchesIn(written)])
    // knitr's way to set them for the chunks below.
    const later = /opts_chunk\$set\(((?:[^()]|\([^()]*\))*)/.exec(
      body.replace(/^[ \t]*#.*/gm, '')
    )?.[1]
    if (later && !/\beval\s*[:=]\s*f/i.test(written))
      for (const [name, value] of switchesIn(later)) defaults.set(name, value)

    // What only R could work out, such as `echo=2:3`, is taken for false.
    if (![...own.values()].every((word) => /^(?:true|t|yes|on|fenced)$/i.test(word))) return ''
    return lines
      .filter((line) => !optionLine.test(line))
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd()
  }
}

/** knitr allows backticks in a header, where Markdown would see no fence. */
export function withPlainHeaders(markdown: string): string {
  return markdown.replace(
    /^([ \t>]*```+[ \t]*\{[a-z])(.*`.*\})/gim,
    (_, start: string, rest: string) => start + rest.replaceAll('`', ' ')
  )
}

/** A caption may mention an option. */
function withoutText(line: string): string {
  return /^\s*(?!echo|include|eval)[\w.-]+:\s/.test(line) ? '' : line
}

function switchesIn(text: string): Switches {
  return new Map(Array.from(text.matchAll(option), ([, name = '', value = '']) => [name, value]))
}
