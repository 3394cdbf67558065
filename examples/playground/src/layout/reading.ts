import {button, byId, say} from '../dom.js'

export function isReading(): boolean {
  return byId('frame').hasAttribute('data-reading')
}

/** Adds the switch that shows the page as a reader gets it. `commit` ends an edit, if it can. */
export function setUpReading(commit: () => boolean): void {
  const toggle = button('Reading view', () => {
    if (!commit()) return
    const isOn = byId('frame').toggleAttribute('data-reading')
    toggle.ariaPressed = String(isOn)
    say(
      isOn
        ? 'This is the page as a reader gets it. Turn the reading view off to edit it here.'
        : 'Click a column to edit it.'
    )
  })
  Object.assign(toggle, {id: 'reading', ariaPressed: 'false'})
  byId('width').before(toggle)
}
