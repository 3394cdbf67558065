import {type EditorState, type Extension, StateField} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView} from '@codemirror/view'
import {create} from '../dom.js'
import {lineDecorations} from './live-lines.js'
import {type Extent, parse, spansIn, type Tree} from './marks.js'
import type {PageLook} from './page-look.js'
import {blockKeys, drawBlock, type RenderedBlock, renderedBlocks} from './rendered-blocks.js'
import {shownAs} from './widget.js'
import './live-preview.css'

const hidden = Decoration.replace({})

/** The character that a reference such as `&amp;` stands for. */
function drawCharacter(reference: string): HTMLElement {
  const {body} = new DOMParser().parseFromString(reference, 'text/html')
  return create('span', {}, body.textContent ?? '')
}

const syntax = StateField.define<Tree>({
  create: ({doc}) => parse(String(doc)),
  update: (tree, {docChanged, newDoc}) => (docChanged ? parse(String(newDoc)) : tree)
})

/** Makes Markdown look as it does on the page. Marks show only where the caret is. */
export function livePreview(look: PageLook, blocks: RenderedBlock[]): Extension {
  return [
    syntax,
    blockKeys,
    renderedBlocks.init(() => blocks),
    EditorView.decorations.compute(['doc', 'selection'], (state) => decorationsOf(state, look))
  ]
}

function decorationsOf(state: EditorState, look: PageLook): DecorationSet {
  const tree = state.field(syntax)
  const {head, anchor} = state.selection.main
  const isNear = ({from, to}: Extent): boolean =>
    [head, anchor].some((at) => at >= from && at <= to)
  const rendered = state.field(renderedBlocks).filter((block) => !isNear(block))
  const ranges = lineDecorations(state, tree, look, rendered)

  for (const {from, to, element} of rendered)
    ranges.push(shownAs(element, drawBlock).range(from, to))
  for (const span of spansIn(String(state.doc), tree)) {
    const {from, to, tagName, marks} = span
    if (rendered.some((block) => from >= block.from && to <= block.to)) continue
    if (tagName) ranges.push(Decoration.mark({tagName}).range(from, to))
    if (!isNear(span)) ranges.push(...marks.map((mark) => hidden.range(mark.from, mark.to)))
  }
  tree.iterate({
    enter({name, from, to}) {
      if (name !== 'Entity' || isNear({from, to})) return
      ranges.push(shownAs(state.sliceDoc(from, to), drawCharacter).range(from, to))
    }
  })
  return Decoration.set(ranges, true)
}
