import type {Nodes, Root, RootContent} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import type {Columns} from '../nodes.js'
import {splitLabel} from '../region/wrappers.js'
import type {RegionSettings} from '../settings/table.js'
import type {Syntax} from '../syntax/syntax.js'
import {formOf, type TargetName, targets, writersAsTyped} from '../syntax/writers.js'
import {type Rewrites, rewriteChildren} from '../transform/rewrite.js'
import {writeBlocks, writeInline} from '../write/content.js'
import {haveSameLayout} from '../write/differences.js'
import {type Draft, fenceFor, joinPieces, type Writer} from '../write/draft.js'
import {partsOfRegion} from '../write/layout.js'
import {withWrapperLines} from '../write/wrappers.js'

export interface WriteSite {
  writeAs: TargetName | undefined
  defaults: RegionSettings
  syntaxes: Syntax[]
  rewrites: Rewrites
  parse(text: string): Root
}

/**
 * Writes a region as its author did, unless that no longer gives its settings because a plugin has
 * changed them. It is then written afresh: in the same syntax if that can say them, or as directives.
 */
export function writeRegion(region: Columns, state: State, info: Info, site: WriteSite): string {
  const form = formOf(region)
  const draft = draftOf(region, state, info, site)
  const textOf = (write: Writer | undefined): string => joinPieces(write?.(draft) ?? [])
  const holds = (text: string, isExact: boolean): boolean => {
    const [node, other] = text ? readBack(text, site) : []
    return node?.type === 'columns' && !other && haveSameLayout(region, node, isExact)
  }

  if (!site.writeAs || site.writeAs === form) {
    const asTyped = textOf(writersAsTyped.get(region.syntax))
    if (holds(asTyped, true)) return asTyped
  }
  if (site.writeAs) return textOf(targets[site.writeAs].write)
  const afresh = form && form !== 'directive' ? textOf(targets[form].write) : ''
  return holds(afresh, false) ? afresh : textOf(targets.directive.write)
}

function readBack(text: string, {parse, rewrites}: WriteSite): RootContent[] {
  // The blank line keeps a first `---` from being front matter.
  const source = `\n${text}`
  const tree = parse(source)
  rewriteChildren(tree, rewrites, {warn: () => undefined, source, fileData: {}})
  return tree.children
}

function draftOf(region: Columns, state: State, info: Info, {defaults}: WriteSite): Draft {
  const exit = state.enter('columns')
  const written = partsOfRegion(region).map((part) => ({
    ...part,
    text: writeBlocks(part.content, state, info),
    title: part.header && writeInline(part.header.children, state, info)
  }))
  const inner = fenceFor(written.map(({text}) => text).join('\n'), ':')
  const deepest = Math.max(...written.map(({wrappers}) => wrappers.length))
  // The host writes a wrapper round a stand-in, whose colons make its fence long enough.
  const parts = withWrapperLines(written, (wrapper, depth) => {
    const value = `${inner}${':'.repeat(deepest - depth - 1)}\0`
    const shell = {...wrapper, children: [...splitLabel(wrapper).label, {type: 'html', value}]}
    const [opener = '', closer = ''] = writeBlocks([shell as Nodes], state, info).split(value)
    return [opener.trim(), closer.trim()]
  })
  const hidden = writeBlocks(region.data?.hidden ?? [], state, info)
  exit()
  return {
    region,
    parts,
    hidden,
    defaults,
    isMdx: 'mdxFlowExpression' in state.handlers,
    isInFence: false,
    spareBullet: state.options.bullet === '-' ? '*' : '-'
  }
}
