import type {Definition, FootnoteDefinition} from 'mdast'
import type {Host} from '../read/blocks/block.js'
import type {Line} from '../read/lines/lines.js'
import {MarkdownContext} from '../read/markdown/markdown-context.js'

const mention = /\[((?:\\.|[^[\]\\]){1,999})\]/g
const linkDefinition = /^\[([^\]]+)\]:[ \t]*(?:<[^>]*>|\S+)(?:[ \t]+["'(].*["')])?\s*$/
const footnoteDefinition = /^\[(\^[^\]\s]+)\]:/

/** The labels that a note defines. A parser knows a reference only if it has seen its label. */
export class Definitions {
  readonly #labels = new Map<string, string>()

  /** Gives the label as `mentionedIn` does. */
  add({type, identifier}: Definition | FootnoteDefinition): string {
    return this.#add(type === 'definition' ? identifier : `^${identifier}`)
  }

  /** Adds the definitions in lines that have not been parsed yet. */
  announce(lines: Line[], host: Host): void {
    const context = new MarkdownContext({...host, hasIndentedCode: false}, 0)
    for (const line of lines) {
      if (!context.visit(line)) continue
      const [, label] =
        (host.hasFootnotes && footnoteDefinition.exec(line.text)) ||
        linkDefinition.exec(line.text) ||
        []
      if (label) this.#add(label)
    }
  }

  mentionedIn(text: string): string[] {
    if (this.#labels.size === 0) return []
    const labels = Array.from(text.matchAll(mention), ([, label = '']) =>
      this.#labels.get(keyOf(label))
    )
    return [...new Set(labels)].filter((label) => label !== undefined)
  }

  #add(label: string): string {
    const key = keyOf(label)
    if (!this.#labels.has(key)) this.#labels.set(key, label)
    return this.#labels.get(key) as string
  }
}

/** A label that runs over lines may have quote marks in it. */
function keyOf(label: string): string {
  return label
    .replace(/\s*[\r\n][\s>]*|\s+/g, ' ')
    .trim()
    .toLowerCase()
    .toUpperCase()
}
