import type {Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import {EXIT, visit} from 'unist-util-visit'
import type {PageFacts} from './front-matter.js'
import sheet from './page.css'
import {sheetsFor} from './sheets.js'

/** Puts a whole page round a body. */
export function toDocument(body: Root, facts: PageFacts, name: string): Root {
  const heading = firstHeading(body)
  const head = h('head', [
    h('meta', {charSet: 'utf-8'}),
    h('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    h('title', facts.title || heading || name),
    // Spares a server the request for an icon. `href` comes first, which tells this page from one
    // of version 0.1.0 even when its stamp is taken off.
    h('link', {href: 'data:,', rel: 'icon'}),
    h('style', sheet + sheetsFor(body))
  ])
  const title = facts.title && heading === undefined ? [h('h1', facts.title), '\n'] : []
  const main = h('main', ['\n', ...title, body, '\n'])
  const html = h('html', {lang: facts.lang ?? 'en', dir: facts.dir}, [head, '\n', h('body', main)])
  return {type: 'root', children: [{type: 'doctype'}, html]}
}

function firstHeading(body: Root): string | undefined {
  let text: string | undefined
  visit(body, {type: 'element', tagName: 'h1'}, (node) => {
    text = textOf(node)
    return EXIT
  })
  return text
}
