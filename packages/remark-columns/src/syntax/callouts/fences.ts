import type {Node} from 'unist'
import type {ColumnContent, FencedDiv} from '../../model/nodes.js'
import type {Typed} from '../../model/typed.js'
import {assembleBlocks} from '../../read/assemble/block-row.js'
import {type PartPiece, partOfBlock} from '../../read/assemble/pieces.js'
import {partsOfBlocks} from '../../read/assemble/row-blocks.js'
import type {Block} from '../../read/blocks/block.js'
import {fenceKind, type MarkdownFence} from '../../read/blocks/fence-reader.js'
import {readParameters} from '../../read/blocks/parameters.js'
import type {SyntaxOptions, SyntaxReader} from '../../read/syntax.js'
import {readColumnMetadata, readRowMetadata} from './metadata.js'
import {growToFill, rows} from './read.js'

const syntax = 'callout-fences'

/**
 * The callouts of Modular CSS Layout, written as fences of the Admonition plugin.
 *
 *     ````ad-multi-column
 *     ```ad-blank
 *     Left
 *     ```
 *     ````
 */
export function readCalloutFences({defaults}: SyntaxOptions): SyntaxReader {
  return {
    blockSign: /[`~]{3}\s*ad-/,
    blocks: [
      fenceKind((info) => {
        const opener = info.toLowerCase()
        if (/^ad-(?:multi-column|blank(?:-container)?)$/.test(opener))
          return (fence) => [blockOf(opener, fence)]
      })
    ]
  }

  function blockOf(opener: string, {lines, last, run}: MarkdownFence): Block {
    const {values, label, bodyStart} = readParameters(lines)
    const metadata = values.metadata?.value ?? ''
    const settings = lines
      .slice(1, bodyStart)
      .flatMap(({text}, index) => (index + 1 === label?.line ? [] : text.trimEnd()))
    const typed: Typed = {opener, settings}
    const isRow = opener === 'ad-multi-column'

    const build: Block['build'] = ({label: title, children, position}, {warn}): Node[] => {
      if (!isRow) {
        const content = (title ? [title, ...children] : children) as ColumnContent[]
        const data = {typed, columnSettings: {...readColumnMetadata(metadata), data: {typed}}}
        const group: FencedDiv = {type: 'fencedDiv', syntax, children: content, data, position}
        return [group]
      }
      const parts = partsOfBlocks(children, toPart)
      growToFill(parts)
      const look = {...rows.get('multi-column'), ...defaults, ...readRowMetadata(metadata)}
      const region = assembleBlocks({syntax, position, typed}, parts, look, warn)
      if (title) region.data = {...region.data, hidden: [title]}
      return [region]
    }
    const children = [run(bodyStart, lines.length - 1)]
    return {first: 0, last, label, counts: isRow ? 'regions' : 'others', children, build}
  }
}

/** An admonition's metadata gives its column a width. */
function toPart(block: Node): PartPiece {
  const part = partOfBlock(block)
  const {metadata} = block as {metadata?: string}
  return metadata ? {...part, settings: readColumnMetadata(metadata)} : part
}
