import {Decoration, type EditorView, WidgetType} from '@codemirror/view'

type Draw<Value> = (value: Value, view: EditorView) => HTMLElement

class Widget<Value> extends WidgetType {
  readonly value: Value
  readonly draw: Draw<Value>

  constructor(value: Value, draw: Draw<Value>) {
    super()
    this.value = value
    this.draw = draw
  }

  override eq({value, draw}: Widget<Value>): boolean {
    return value === this.value && draw === this.draw
  }

  toDOM(view: EditorView): HTMLElement {
    return this.draw(this.value, view)
  }

  /** A press puts the caret beside it, unless it has a use for the press itself. */
  override ignoreEvent({target}: Event): boolean {
    return target instanceof Element && target.closest('.app-rendered') !== null
  }
}

/** Shows an element in the place of some text. It is drawn again only for another value. */
export function shownAs<Value>(value: Value, draw: Draw<Value>): Decoration {
  return Decoration.replace({widget: new Widget(value, draw)})
}
