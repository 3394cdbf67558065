import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import code from '../notes/styles/code.css'
import marks from '../notes/styles/marks.css'
import math from '../notes/styles/math.css'
import mathFont from '../notes/styles/math-font.css'
import temml from '../notes/styles/temml.css'

/** The preset's CSS, with that for highlighted code and for math only if the body has any. */
export function sheetsFor(body: Root): string {
  let hasCode = false
  let hasMath = false
  visit(body, (node) => {
    if (node.type === 'element') {
      hasMath ||= node.tagName === 'math'
      hasCode ||= node.tagName === 'span' && String(node.properties.className).startsWith('hljs-')
    }
    // MathML that an author typed is not parsed yet.
    if (node.type === 'raw') hasMath ||= /<math[\s>]/i.test(node.value)
  })
  return marks + (hasCode ? code : '') + (hasMath ? mathFont + temml + math : '')
}
