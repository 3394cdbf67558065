import {create} from '../dom.js'
import type {Field} from './styles.js'
import {swatch} from './swatches.js'
import './fields.css'

export interface FieldState {
  /** It names the control across fillings. */
  id: string
  value: string
  /** What the default amounts to. */
  home?: string
  /** Values that the author typed, which the field's choices lack. */
  typed?: string[]
  set(choice: string): void
}

/** These only undo a default, so they are offered when there is one. */
const undoers = new Set(['transparent', 'text'])

export function field({label, hint = '', choices, paint}: Field, state: FieldState): HTMLElement {
  const {id, home = '', typed = [], set} = state
  if (!choices) {
    const box = create('input', {type: 'checkbox', id, checked: Boolean(state.value)})
    box.onchange = () => set(box.checked ? 'on' : '')
    return create('label', {className: 'app-switch', title: hint}, box, label)
  }

  const value = state.value === home ? '' : state.value
  const offered = choices.filter((choice) => home || !undoers.has(choice))
  const values = [...new Set(['', ...offered, ...typed, value])].filter(
    (choice) => !choice || choice !== home
  )
  const nameOf = (choice: string): string => choice || (home ? `default (${home})` : 'default')
  if (!paint) {
    const options = values.map((choice) => create('option', {value: choice}, nameOf(choice)))
    const select = create('select', {id, ariaLabel: label}, ...options)
    select.value = value
    select.onchange = () => set(select.value)
    return create('label', {className: 'app-choice', title: hint}, label, select)
  }

  const swatches = values.map((choice) =>
    swatch({value: choice, name: nameOf(choice), color: choice || home}, paint, {
      id: `${id}-${choice}`,
      name: id,
      checked: choice === value,
      onchange: () => set(choice)
    })
  )
  return create(
    'div',
    {className: 'app-swatches', role: 'radiogroup', ariaLabel: label},
    create('p', {ariaHidden: 'true'}, label, create('span', {}, nameOf(value))),
    ...swatches
  )
}

/** Replaces a panel's controls. The focus stays with the control of the same id or text. */
export function refill(panel: HTMLElement, ...children: HTMLElement[]): void {
  const keyOf = (control: Element): string | null => control.id || control.textContent
  const {activeElement} = document
  const focused = activeElement && panel.contains(activeElement) && keyOf(activeElement)
  const {scrollTop} = panel
  panel.replaceChildren(...children)
  panel.scrollTop = scrollTop
  if (!focused) return
  const controls = [...panel.querySelectorAll<HTMLElement>('button, input, select')]
  const next = controls.find((control) => keyOf(control) === focused) ?? controls[0]
  next?.focus({preventScroll: true})
}
