import type {Node} from 'unist'
import {quote} from '../../model/problems.js'
import type {BuildContext} from '../../read/blocks/block.js'
import {type FenceLine, readFenceLine} from '../../read/lines/fence-line.js'
import type {MarkedBlock, Marker, Opener} from '../../read/markers/marker.js'
import type {Rewrite, SyntaxOptions, SyntaxReader} from '../../read/syntax.js'
import {buildDiv, buildOurs} from './build.js'
import {buildDirective, rewriteDirective} from './directives.js'
import {misspeltName, type Role, roleOf} from './roles.js'

const closer = ':::'

const openerRoles: Record<Role['kind'], Opener['role']> = {
  region: 'region',
  column: 'part',
  span: 'part',
  break: 'break'
}

/**
 * The fences of Pandoc, Quarto and remark-directive.
 *
 *     ::::columns
 *     :::column{width=40%}
 *     Left
 *     :::
 *     ::::
 */
export function readFencedDivs(options: SyntaxOptions): SyntaxReader {
  const rewrite: Rewrite = (node, {warn}) => rewriteDirective(node, options, warn)
  return {
    markers: {firstCharacters: ':：\\', readMarker},
    rewrite: {containerDirective: rewrite, leafDirective: rewrite}
  }

  function readMarker(text: string): Marker | undefined {
    if (/^\s*\\columnbreak\s*$/i.test(text)) return {role: 'break'}
    const fence = readFenceLine(text)
    if (!fence) return
    if (fence === 'closer') return {role: 'end', closer, isShared: true}

    const named = roleOf(fence)
    // Words after the name make it a sentence, but on a column they are its header.
    const isJoined =
      fence.isJoined && !text.slice(fence.extra?.from, fence.extra?.to).includes(':::')
    const role = fence.extra && !isJoined && named?.kind !== 'column' ? undefined : named
    if (fence.colons === 2)
      return role?.kind === 'break' && !fence.label && !fence.extra ? {role: 'break'} : undefined

    return {
      role: role ? openerRoles[role.kind] : 'other',
      opens: true,
      closer,
      isSelfClosing: role?.kind === 'break' && fence.hasClosingColons,
      isJoined: fence.isJoined,
      indentsChildren: role?.kind === 'region',
      label: labelOf(fence),
      build: (block, context) => build(fence, role, block, context)
    }
  }

  function build(
    fence: FenceLine,
    role: Role | undefined,
    block: MarkedBlock,
    {warn, host}: BuildContext
  ): Node[] {
    const {label, children, position, place, settings, typedSettings} = block
    const fenced = {fence, label, children, position, place, settings, typedSettings}
    if (role && (role.kind === 'region' || block.isInRegion)) {
      if (fence.hasUnclosedBrace) {
        warn({
          ruleId: 'unclosed-attributes',
          reason: 'These attributes are never closed: end them with `}`',
          place
        })
      }
      return buildOurs(role, fenced, options, warn)
    }
    const meant = misspeltName(fence)
    if (meant) {
      warn({
        ruleId: 'near-miss',
        reason: `This fence is read as a plain block: did you mean ${quote(meant)}?`,
        place
      })
    }
    return [host.hasDirectives && fence.isDirective ? buildDirective(fenced) : buildDiv(fenced)]
  }
}

/** With words after the brackets too, all are kept, brackets and all. */
function labelOf({label, extra}: FenceLine): Opener['label'] {
  const range = label && extra ? {from: label.from - 1, to: extra.to} : (label ?? extra)
  return range && range.from < range.to ? range : undefined
}
