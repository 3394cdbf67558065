import type {Nodes, Paragraph, Root} from 'mdast'
import type {VFile} from 'vfile'
import {checkDepth, type Warn} from '../problems.js'
import type {RewriteContext, Syntax} from '../syntax/syntax.js'
import {commentedBlocks} from '../tree/comments.js'
import {takeFindings} from './findings.js'
import {setHastData} from './hast-data.js'
import {warnOfNearMisses} from './near-misses.js'
import {report, type WarningsMode} from './report.js'
import {type Rewrites, rewriteChildren} from './rewrite.js'

interface TransformSite {
  syntaxes: Syntax[]
  rewrites: Rewrites
  warnings: WarningsMode
}

/** Finishes what the parser cannot: it has no file, and sees no nodes that others made. */
export function transform(
  tree: Root,
  file: VFile,
  {syntaxes, rewrites, warnings}: TransformSite
): void {
  const {problems, source} = takeFindings(tree)
  const warn: Warn = (problem) => problems.push(problem)
  // A parser's offsets do not count a byte-order mark.
  const text = (String(file) || source).replace(/^\uFEFF/, '')

  const context: RewriteContext = {warn, source: text, fileData: file.data}

  rewriteChildren(tree, rewrites, context)
  for (const syntax of syntaxes) syntax.rewriteRoot?.(tree, context)
  const commented = text.includes('%%') ? commentedBlocks(tree.children) : undefined
  finish(tree, 0, 0)

  report(problems, file, text, warnings)

  function finish(node: Nodes, regions: number, admonitions: number): void {
    const {type} = node
    if (type === 'text') warnOfNearMisses(node, text, syntaxes, warn)
    if (type === 'text' || type === 'link') return
    if (type === 'paragraph' && node.data?.columnsStray) {
      warnOfStray(node, warn)
      return
    }
    if (type === 'columns') checkDepth(++regions, node.position)
    if (type === 'admonition') checkDepth(++admonitions, node.position)
    setHastData(node)
    if (commented?.has(node) && (type === 'paragraph' || type === 'heading')) return
    if ('children' in node) for (const child of node.children) finish(child, regions, admonitions)
  }
}

function warnOfStray(node: Paragraph, warn: Warn): void {
  const {columnsStray: role, ...data} = node.data ?? {}
  node.data = data
  const reason = `This ${role} has no open region, so it stays as text: start a region above it, or remove it`
  warn({ruleId: `stray-${role}`, reason, place: node.position})
}
