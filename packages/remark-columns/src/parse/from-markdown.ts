import type {Paragraph, Parent, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {Node, Position} from 'unist'
import type {Problem} from '../problems.js'
import {tighten} from '../tree/tighten.js'

declare module 'mdast' {
  interface RootData {
    /** The parser has no file to warn on, so its findings wait here for the transformer. */
    columnsProblems?: Problem[]
  }
}

/** Collects a block's content until the block is built. */
interface OpenBlock extends Parent {
  label?: Paragraph
  position: Position
}

export const fromMarkdownExtension: Extension = {
  enter: {columnsBlock: enterBlock, columnsLabel: enterLabel},
  exit: {columnsBlock: exitBlock, columnsLabel: exitLabel}
}

function enterBlock(this: CompileContext, token: Token): undefined {
  this.enter({type: 'column', children: []}, token)
}

function enterLabel(this: CompileContext, token: Token): undefined {
  this.enter({type: 'paragraph', children: []}, token)
}

function exitLabel(this: CompileContext, token: Token): undefined {
  this.exit(token)
  const block = this.stack.at(-1) as OpenBlock
  block.label = block.children.pop() as Paragraph
}

function exitBlock(this: CompileContext, token: Token): undefined {
  this.exit(token)
  const root = this.stack[0] as Root
  const siblings: Node[] = (this.stack.at(-1) as Parent).children
  const open = siblings.pop() as OpenBlock
  const {label, position} = open
  const {block, origin, isSealed} = token._columnsBlock as NonNullable<Token['_columnsBlock']>
  const {children} = isSealed ? (open.children[0] as Parent) : open
  children.forEach(tighten)
  const hasDirectives = Boolean(this.config?.enter.directiveContainer)
  const nodes = block.build({label, children, position}, {warn, hasDirectives, origin})
  for (const node of nodes) siblings.push(node)

  function warn(problem: Problem): void {
    root.data ??= {}
    root.data.columnsProblems ??= []
    root.data.columnsProblems.push(problem)
  }
}
