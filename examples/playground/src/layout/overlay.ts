import {byId} from '../dom.js'
import type {Source} from '../editor/source.js'
import {fillMenu, showMenu} from '../styling/menu.js'
import {divider, rowOf} from './divider.js'
import {handOver} from './drag.js'
import {type Commit, editInPlace} from './in-place.js'
import {type Region, regionsIn, type Spot, spotOf} from './model.js'
import {toolbar} from './toolbar.js'
import './controls.css'

const page = byId('page')
const layer = byId('controls')
const menu = byId('menu')
const interactive = 'a, button, input, label, summary, .app-in-place'

/** The controls that lie over the preview, so that the page under them is the plugins' own HTML. */
export class Overlay {
  readonly #source: Source
  readonly #observer = new ResizeObserver(() => this.#place())
  #regions: Region[] = []
  #placers: Array<(frame: DOMRect) => void> = []
  /** The column that the menu is open for. */
  #menuAt: [region: number, index: number] | undefined
  /** It is there while a column is edited in place. */
  #commit: Commit | undefined

  constructor(source: Source) {
    this.#source = source
    let pressed: PointerEvent | undefined
    page.onpointerdown = (event) => {
      pressed = event
    }
    // Not `click`: a press ends an edit, which replaces the element that was pressed.
    page.onpointerup = ({button, clientX: x, clientY: y}) => {
      const target = document.elementFromPoint(x, y)
      const isClick = pressed && Math.hypot(x - pressed.clientX, y - pressed.clientY) < 5
      const spot = spotOf(target, this.#regions)
      if (button === 0 && isClick && spot && !target?.closest(interactive)) this.#edit(spot)
    }
    page.oncontextmenu = (event) => {
      const target = event.target as Element
      const spot = spotOf(target, this.#regions)
      if (!spot || this.#commit) return
      event.preventDefault()
      const open = (): void => this.#openMenu(spot, event.clientX, event.clientY)
      // The release of the button would dismiss a popover that is open already.
      if (event.buttons === 0) open()
      else addEventListener('pointerup', () => setTimeout(open), {once: true})
    }
    // Ending an edit makes the controls afresh, so the press goes to the new one.
    layer.addEventListener(
      'pointerdown',
      (event) => {
        if (!this.#commit) return
        const {id} = event.target as Element
        event.preventDefault()
        event.stopPropagation()
        const control = this.#commit() && id ? document.getElementById(id) : undefined
        if (control) handOver(event, control)
      },
      true
    )
    addEventListener(
      'beforeunload',
      (event) => this.#commit?.() === false && event.preventDefault()
    )
    addEventListener('pagehide', () => this.#commit?.())
    page.addEventListener('change', () => this.#place())
    page.addEventListener('scroll', () => this.#place(), true)
  }

  /** Makes the controls afresh for the page as it is now. */
  update(): void {
    // The page that held an open editor is gone.
    this.#commit = undefined
    const focused = layer.contains(document.activeElement) ? document.activeElement?.id : undefined
    this.#regions = regionsIn(page, this.#source)
    this.#placers = []
    this.#observer.disconnect()
    this.#observer.observe(page)
    layer.replaceChildren()
    for (const region of this.#regions) this.#addControls(region)
    this.#place()
    if (focused) document.getElementById(focused)?.focus()

    const spot = this.#menuAt && this.#spotAt(...this.#menuAt)
    if (!spot) menu.hidePopover()
    else if (menu.matches(':popover-open')) fillMenu(spot, () => this.#edit(spot))
  }

  #addControls(region: Region): void {
    region.elements.forEach((element, index) => {
      this.#observer.observe(element)
      const tools = toolbar(
        {region, index},
        {
          openMenu: (spot, x, y) => this.#openMenu(spot, x, y),
          focus: (at, control) =>
            document.getElementById(`${control}-${region.number}-${at}`)?.focus()
        }
      )
      this.#add(tools, element, ({right, top}) => {
        // A nested column can share its corner with the one round it.
        const outer = element.parentElement
          ?.closest('[data-line] > .md-column')
          ?.getBoundingClientRect()
        const isCrowded = outer && top - outer.top < 24 && outer.right - right < 80
        return {left: right - (isCrowded ? 80 * region.depth : 0), top}
      })

      const at = region.slots.findIndex(({indices}) => indices.at(-1) === index)
      const [slot, next] = at === -1 ? [] : region.slots.slice(at)
      if (!slot || !next) return
      const line = Object.assign(divider(region, at), {id: `divider-${region.number}-${at}`})
      this.#add(line, slot.element, (own) => {
        const other = next.element.getBoundingClientRect()
        if (!rowOf(region, at).includes(next)) return
        return {
          left: (own.right + other.left) / 2,
          top: own.top,
          height: Math.max(own.height, other.height)
        }
      })
    })
  }

  /** `where` gives a place in the window from the box of the element, or nothing to hide the control. */
  #add(
    control: HTMLElement,
    element: HTMLElement,
    where: (box: DOMRect) => {left: number; top: number; height?: number} | undefined
  ): void {
    layer.append(control)
    this.#placers.push((frame) => {
      const place = element.checkVisibility() ? where(element.getBoundingClientRect()) : undefined
      control.hidden = !place
      if (!place) return
      control.style.left = `${place.left - frame.left}px`
      control.style.top = `${place.top - frame.top}px`
      if (place.height !== undefined) control.style.height = `${place.height}px`
    })
  }

  #place(): void {
    const frame = layer.getBoundingClientRect()
    for (const place of this.#placers) place(frame)
  }

  #spotAt(number: number, index: number): Spot | undefined {
    const region = this.#regions.find((candidate) => candidate.number === number)
    return region?.columns[index] && {region, index}
  }

  #edit(spot: Spot): void {
    if (this.#commit) return
    const {
      region: {number},
      index
    } = spot
    this.#commit = editInPlace(spot, this.#source, (step) => {
      this.#commit = undefined
      const next = step ? this.#spotAt(number, index + step) : undefined
      if (next) this.#edit(next)
      else if (step !== undefined) document.getElementById(`more-${number}-${index}`)?.focus()
    })
  }

  #openMenu(spot: Spot, x: number, y: number): void {
    this.#menuAt = [spot.region.number, spot.index]
    fillMenu(spot, () => this.#edit(spot))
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
