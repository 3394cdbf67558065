import type {Syntax} from '../syntax/syntax.js'
import {calloutType} from '../tree/callout.js'
import {bangForm} from './bang.js'
import {fromCallout} from './callout.js'
import {fenceForm} from './fence.js'
import type {Admonition} from './nodes.js'
import type {AdmonitionConfiguration} from './options.js'

/** It comes after the column syntaxes, which own some callouts and `ad-` fences. */
export function admonitions(site: AdmonitionConfiguration): Syntax {
  const {forms, copyButton} = site
  return {
    blocks: [
      forms.includes('fence') ? fenceForm(site) : [],
      forms.includes('bang') ? bangForm(site) : []
    ].flat(),
    ownsCallout: (text) => forms.includes('callout') && Boolean(calloutType(text)),
    nearMiss(text) {
      const [, sign, name = ''] = /^(!!!|\?\?\?\+?)\s?(\w+)/.exec(text) ?? []
      const isMeant = forms.includes('bang') && site.types.has(name.toLowerCase())
      return isMeant ? `${sign} ${name} "Title"` : undefined
    },
    rewrite: {
      admonition(node, {source}): undefined {
        if (copyButton) node.copy ??= bodySource(node, source)
      },
      blockquote(node, {source}) {
        const callout = forms.includes('callout') && fromCallout(node, source, site)
        return callout ? [callout] : undefined
      }
    }
  }
}

/** The body as it was typed, without the quote marks and indentation round it. */
function bodySource({children}: Admonition, source: string): string | undefined {
  const {start, end} = children.find(({type}) => type === 'admonitionContent')?.position ?? {}
  if (start?.offset === undefined || end?.offset === undefined) return
  const prefix = new RegExp(`\\r?\\n[ \\t>]{0,${start.column - 1}}`, 'g')
  return source.slice(start.offset, end.offset).replace(prefix, '\n').trim()
}
