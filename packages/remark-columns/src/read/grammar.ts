import {BlockTable} from './blocks/table.js'
import {regionKind} from './markers/region-kind.js'
import type {NearMiss, Rewrite, SyntaxReader} from './syntax.js'

/** The syntaxes that are on, as one. */
export interface Grammar {
  readers: SyntaxReader[]
  blocks: BlockTable
  /** What each syntax would do with a node, by the node's type. */
  rewrites: ReadonlyMap<string, Rewrite[]>
  nearMiss: NearMiss
  ownsCallout(text: string): boolean
}

export function grammarOf(readers: SyntaxReader[]): Grammar {
  const kinds = readers.flatMap(({blocks}) => blocks ?? [])
  const markers = readers.flatMap(({markers}) => markers ?? [])
  const nearMisses = readers.flatMap(({nearMiss}) => nearMiss ?? [])
  const rewrites = new Map<string, Rewrite[]>()
  for (const [type, own] of readers.flatMap(({rewrite = {}}) => Object.entries(rewrite)))
    rewrites.set(type, [...(rewrites.get(type) ?? []), own as Rewrite])

  return {
    readers,
    blocks: new BlockTable([regionKind(markers, kinds), ...kinds]),
    rewrites,
    nearMiss: {
      sign: new RegExp(nearMisses.map(({sign}) => sign.source).join('|') || '$.', 'i'),
      guess: (text) => nearMisses.map(({guess}) => guess(text)).find(Boolean)
    },
    ownsCallout: (text) => text.startsWith('[!') && readers.some((own) => own.ownsCallout?.(text))
  }
}
