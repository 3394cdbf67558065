import type {Nodes, Paragraph, Root, Text} from 'mdast'
import type {VFile} from 'vfile'
import {setHastData} from '../../model/hast-data.js'
import {checkDepth, type Warn} from '../../model/problems.js'
import {commentedBlocks} from '../comments/blocks.js'
import type {Grammar} from '../grammar.js'
import type {RewriteContext} from '../syntax-reader.js'
import {takeFindings} from './findings.js'
import {warnOfNearMisses} from './near-misses.js'
import {announce, putOnFile, type WarningsMode} from './report.js'
import {rewriteChildren} from './rewrite.js'

export interface FinishOptions {
  grammar: Grammar
  warnings: WarningsMode
  /** They say what HTML the nodes of modules become. */
  describers: Array<(node: Nodes) => void>
}

/**
 * Finishes what the parser cannot: it has no file, and sees no nodes that others made. Gives the
 * function that prints or throws its warnings, if the site has asked for that.
 */
export function finish(
  tree: Root,
  file: VFile,
  {grammar, warnings, describers}: FinishOptions
): () => void {
  const {problems, source} = takeFindings(tree)
  const warn: Warn = (problem) => problems.push(problem)
  // A parser's offsets do not count a byte-order mark.
  const text = (String(file) || source).replace(/^\uFEFF/, '')

  const context: RewriteContext = {warn, source: text, fileData: file.data}

  rewriteChildren(tree, grammar, context)
  for (const reader of grammar.readers) reader.rewriteRoot?.(tree, context)
  const commented = text.includes('%%') ? commentedBlocks(tree.children) : undefined
  const mayHaveNearMiss = grammar.nearMiss.mayMatch.test(text)
  visit(tree, 0, 0)

  const messages = putOnFile(problems, file)
  return () => announce(messages, file, text, warnings)

  function visit(node: Nodes, regions: number, admonitions: number): void {
    const {type} = node
    // A slip in a `%%` marker is a comment to remark-obsidian.
    if (mayHaveNearMiss && (type === 'text' || (type as string) === 'comment'))
      warnOfNearMisses(node as Text, text, grammar.nearMiss, warn)
    if (type === 'text' || type === 'link') return
    if (type === 'paragraph' && node.data?.columnsStray) {
      warnOfStray(node, warn)
      return
    }
    if (type === 'columns') checkDepth(++regions, node.position)
    if (type === 'admonition') checkDepth(++admonitions, node.position)
    setHastData(node)
    for (const describe of describers) describe(node)
    if (commented?.has(node) && (type === 'paragraph' || type === 'heading')) return
    if ('children' in node) for (const child of node.children) visit(child, regions, admonitions)
  }
}

function warnOfStray(node: Paragraph, warn: Warn): void {
  const {columnsStray: role, ...data} = node.data ?? {}
  node.data = data
  const reason = `This ${role} has no open region, so it stays as text: start a region above it, or remove it`
  warn({ruleId: `stray-${role}`, reason, place: node.position})
}
