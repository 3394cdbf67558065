import type {Nodes, Root} from 'hast'
import code from '../notes/styles/code.css'
import marks from '../notes/styles/marks.css'
import math from '../notes/styles/math.css'
import mathFont from '../notes/styles/math-font.css'
import temml from '../notes/styles/temml.css'
import {has} from './has.js'

/** The preset's CSS, with that for highlighted code and for math only if the body has any. */
export function sheetsFor(body: Root): string {
  return (
    marks + (has(body, isToken) ? code : '') + (has(body, isMath) ? mathFont + temml + math : '')
  )
}

function isToken(node: Nodes): boolean {
  return node.type === 'element' && String(node.properties.className).startsWith('hljs-')
}

function isMath(node: Nodes): boolean {
  // MathML that an author typed is not parsed yet.
  if (node.type === 'raw') return /<math[\s>]/i.test(node.value)
  return node.type === 'element' && node.tagName === 'math'
}
