import {byId} from '../dom.js'
import type {Source} from '../editor/source.js'
import {fillMenu, showMenu} from '../styling/menu.js'
import {ColumnEditor} from './column-editor.js'
import {follow} from './drag.js'
import {Layer} from './layer.js'
import {type Region, regionsIn, type Spot, spotOf} from './model.js'
import {dragColumn} from './move.js'
import {isReading, setUpReading} from './reading.js'
import {afterRightClick} from './right-click.js'
import './controls.css'
import './touch.css'

const frame = byId('frame')
const page = byId('page')
const controls = byId('controls')
const menu = byId('menu')
const interactive = 'button, input, label, summary'

/** Makes the preview editable: it gives the pointer's presses to the editor, the menu and the drags. */
export class Overlay {
  readonly #source: Source
  readonly #editor: ColumnEditor
  readonly #layer: Layer
  #regions: Region[] = []
  /** The column that the menu is open for. */
  #menuAt: [region: number, index: number] | undefined

  constructor(source: Source) {
    this.#source = source
    this.#editor = new ColumnEditor(source, () => this.#regions)
    this.#layer = new Layer({
      openMenu: (spot, x, y) => this.#openMenu(spot, x, y),
      addText: (spot, side, nested) =>
        this.#editor.edit(spot, ({above, below}) => (side === 'above' ? below : above) === nested)
    })
    setUpReading(() => this.#editor.commit())
    this.#listenToPage()
    this.#listenToControls()
    addEventListener('beforeunload', (event) => this.#editor.commit() || event.preventDefault())
    addEventListener('pagehide', () => this.#editor.commit())
    addEventListener('pointermove', ({target}) => this.#layer.pointAt(target as Node))
    page.addEventListener('change', () => this.#layer.place())
    page.addEventListener('scroll', () => this.#layer.place(), true)
  }

  /** Makes the controls afresh for the page as it is now. */
  update(): void {
    this.#editor.rescue()
    this.#regions = regionsIn(page, this.#source)
    this.#layer.fill(this.#regions)

    const spot = this.#menuAt && this.#spotAt(...this.#menuAt)
    if (!spot) menu.hidePopover()
    else if (menu.matches(':popover-open')) fillMenu(spot, () => this.#editor.edit(spot))
  }

  #listenToPage(): void {
    let pressed: PointerEvent | undefined
    page.onpointerdown = (down) => {
      // A press in the editor is its own, even if it takes away the element that was pressed.
      pressed = isInEditor(down) ? undefined : down
      if (down.altKey && down.button === 0) this.#startMove(down)
    }
    // An edit ends at the click and not at the press, so that the page holds still between them.
    frame.addEventListener(
      'mousedown',
      (event) => {
        const isHeld = this.#editor.isOpen && !isInEditor(event)
        const isMove = event.altKey && !isReading() && page.contains(event.target as Node)
        if (event.button === 0 && (isHeld || isMove)) event.preventDefault()
      },
      true
    )
    page.onclick = (event) => {
      const target = event.target as Element
      // A click with no count comes from a key.
      if (isReading() || !pressed || event.detail === 0) return
      if (pressed.altKey) return event.preventDefault()
      const isStill = Math.hypot(event.x - pressed.x, event.y - pressed.y) < 5
      if (target.closest(interactive) || !(isStill || pressed.pointerType === 'touch')) return
      const spot = target.matches('[data-line]') ? undefined : spotOf(target, this.#regions)
      if (!spot) return void this.#editor.commit()
      // A link in a column is text to edit. Ctrl and a click follow it, as does the reading view.
      if (target.closest('a') && (event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      this.#editor.editAt(spot, event)
    }
    page.oncontextmenu = (event) => {
      const spot = spotOf(event.target as Element, this.#regions)
      if (!spot || this.#editor.isOpen || isReading() || event.shiftKey) return
      event.preventDefault()
      afterRightClick(event, () => this.#openMenu(spot, event.clientX, event.clientY))
    }
  }

  /** Ending an edit makes the controls afresh, so a press or a click goes to the new one. */
  #listenToControls(): void {
    const afterEdit = (event: Event): HTMLElement | null => {
      event.preventDefault()
      event.stopPropagation()
      const control = this.#editor.commit() && document.getElementById((event.target as Element).id)
      if (control) control.focus()
      return control || null
    }
    controls.addEventListener(
      'pointerdown',
      (event) => {
        const isDragged = (event.target as HTMLElement).onpointerdown
        if (this.#editor.isOpen && isDragged) afterEdit(event)?.onpointerdown?.(event)
      },
      true
    )
    controls.addEventListener(
      'click',
      (event) => this.#editor.isOpen && afterEdit(event)?.click(),
      true
    )
  }

  #startMove(down: PointerEvent): void {
    const pressed = spotOf(down.target as Element, this.#regions)
    if (isReading() || !pressed || !this.#editor.commit()) return
    const spot = this.#spotAt(pressed.region.number, pressed.index)
    if (!spot || spot.region.columns.some(({flows}) => flows)) return
    down.preventDefault()
    follow(page, down, dragColumn(spot, down))
  }

  #spotAt(number: number, index: number): Spot | undefined {
    const region = this.#regions.find((candidate) => candidate.number === number)
    return region?.columns[index] && {region, index}
  }

  #openMenu(spot: Spot, x: number, y: number): void {
    this.#menuAt = [spot.region.number, spot.index]
    fillMenu(spot, () => this.#editor.edit(spot))
    showMenu(spot.region.elements[spot.index], x, y)
    menu.onbeforetoggle = () => {
      if (menu.contains(document.activeElement))
        queueMicrotask(
          () =>
            document.activeElement === document.body &&
            document.getElementById(`more-${spot.region.number}-${spot.index}`)?.focus()
        )
    }
  }
}

function isInEditor({target}: Event): boolean {
  return (target as Element).closest('.app-in-place .cm-editor') !== null
}
