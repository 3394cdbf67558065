import {StateField} from '@codemirror/state'
import {type EditorView, WidgetType} from '@codemirror/view'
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

export class BlockWidget extends WidgetType {
  readonly element: HTMLElement

  constructor(element: HTMLElement) {
    super()
    this.element = element
  }

  override eq(other: BlockWidget): boolean {
    return other.element === this.element
  }

  toDOM(view: EditorView): HTMLElement {
    const holder = create('div', {className: 'app-rendered'}, this.element)
    holder.onmousedown = (event) => {
      const block = view.state.field(renderedBlocks).find(({element}) => element === this.element)
      if (!block || (event.target as Element).closest('input, label, summary')) return
      event.preventDefault()
      const text = view.state.sliceDoc(block.from, block.to)
      const offset = offsetAt(event.clientX, event.clientY, [this.element], text) ?? text.length
      view.dispatch({selection: {anchor: block.from + offset}})
      view.focus()
    }
    return holder
  }
}
