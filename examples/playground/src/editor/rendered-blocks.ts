import {Prec, StateField} from '@codemirror/state'
import {type EditorView, keymap} from '@codemirror/view'
import {create} from '../dom.js'
import {offsetAt} from './caret.js'
import type {Extent} from './marks.js'
import type {BlockLook} from './page-look.js'

/** A table, a callout or the like, which stays as the page has it until the caret is in it. */
export interface RenderedBlock extends Extent {
  element: HTMLElement
  look: BlockLook
}

/** A block that was edited is no longer what its element shows, and so it is dropped. */
export const renderedBlocks = StateField.define<RenderedBlock[]>({
  create: () => [],
  update: (blocks, {changes}) =>
    blocks
      .filter(({from, to}) => !changes.touchesRange(from, to))
      .map((block) => ({...block, from: changes.mapPos(block.from), to: changes.mapPos(block.to)}))
})

/** CodeMirror's own arrow keys step over a block that is rendered. */
export const blockKeys = Prec.high(
  keymap.of([
    {key: 'ArrowDown', run: (view) => enterBlock(view, true)},
    {key: 'ArrowUp', run: (view) => enterBlock(view, false)}
  ])
)

export function drawBlock(element: HTMLElement, view: EditorView): HTMLElement {
  const holder = create('div', {className: 'app-rendered'}, element)
  holder.onmousedown = (event) => {
    const block = view.state.field(renderedBlocks).find((other) => other.element === element)
    if (!block || (event.target as Element).closest('input, label, summary')) return
    event.preventDefault()
    const text = view.state.sliceDoc(block.from, block.to)
    const offset = offsetAt(event.clientX, event.clientY, [element], text) ?? text.length
    view.dispatch({selection: {anchor: block.from + offset}})
    view.focus()
  }
  return holder
}

function enterBlock(view: EditorView, isDown: boolean): boolean {
  const {main} = view.state.selection
  const {head} = view.moveVertically(main, isDown)
  const blocks = view.state.field(renderedBlocks)
  const anchor = isDown
    ? blocks.find(({from}) => from > main.head && from <= head)?.from
    : blocks.findLast(({to}) => to < main.head && to >= head)?.to
  if (anchor !== undefined) view.dispatch({selection: {anchor}, scrollIntoView: true})
  return anchor !== undefined
}
