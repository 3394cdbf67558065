import {button, create} from '../dom.js'

/** Shows a modal dialog, which leaves the page when it is closed. */
export function showDialog(title: string, ...children: Node[]): HTMLDialogElement {
  const dialog = create(
    'dialog',
    {className: 'app-popover app-dialog', ariaLabel: title},
    create('h2', {}, title),
    ...children
  )
  // Ctrl+Z in a field must not undo the note behind it.
  dialog.onkeydown = (event) => event.stopPropagation()
  dialog.addEventListener('close', () => dialog.remove())
  document.body.append(dialog)
  dialog.showModal()
  return dialog
}

/** Gives the choice, or nothing for Cancel. With a `field`, Enter takes the first choice, and else it cancels. */
export function ask<Choice extends string>(
  title: string,
  text: string,
  choices: Choice[],
  field?: HTMLInputElement
): Promise<Choice | undefined> {
  return new Promise((resolve) => {
    const answer = (choice?: Choice): void => {
      if (choice && choice === choices[0] && field && !field.reportValidity()) return
      dialog.close()
      resolve(choice)
    }
    const cancel = Object.assign(button('Cancel', answer.bind(null, undefined)), {
      autofocus: !field
    })
    const buttons = choices.map((choice) => button(choice, () => answer(choice)))
    const dialog = showDialog(
      title,
      field ? create('label', {}, text, field) : create('p', {}, text),
      create('div', {className: 'app-group'}, ...buttons, cancel)
    )
    dialog.addEventListener('close', () => resolve(undefined))
    field?.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return
      event.preventDefault()
      answer(choices[0])
    })
  })
}
