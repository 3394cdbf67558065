export interface Drag {
  move(event: PointerEvent): void
  /** It gets no event if the drag was called off. */
  end(event?: PointerEvent): void
}

/** Makes an element a control that is dragged. */
export function onDrag(element: HTMLElement, start: (event: PointerEvent) => Drag): void {
  element.onpointerdown = (down) => {
    if (down.button === 0 && down.isPrimary) follow(element, down, start(down))
  }
}

/** Follows a mouse, a pen or a finger from where it is pressed, until it lets go or Esc is pressed. */
export function follow(element: HTMLElement, {pointerId}: PointerEvent, drag: Drag): void {
  const listeners = new AbortController()
  const finish = (event?: PointerEvent): void => {
    listeners.abort()
    drag.end(event)
  }
  const on = (type: `pointer${'move' | 'up' | 'cancel'}`, act: Drag['move']): void =>
    addEventListener(type, (event) => event.pointerId === pointerId && act(event), listeners)
  element.setPointerCapture(pointerId)
  on('pointermove', drag.move)
  on('pointerup', finish)
  on('pointercancel', () => finish())
  addEventListener('keydown', ({key}) => key === 'Escape' && finish(), listeners)
}

/** 1 for the next column and -1 for the one before, or 0 if the key is no arrow. */
export function stepOf({key}: KeyboardEvent): number {
  return /^Arrow(?:Right|Down)$/.test(key) ? 1 : /^Arrow(?:Left|Up)$/.test(key) ? -1 : 0
}
