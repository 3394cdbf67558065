import {byId, say} from '../dom.js'

/** Shows a hint while something lasts. Gives the function that brings back what the line said. */
export function sayMeanwhile(hint: string): () => void {
  const status = byId('status')
  const before = [...status.childNodes]
  say(hint)
  return () => status.replaceChildren(...before)
}

/** Says what was done, and keeps a warning that it led to. */
export function sayDone(text: string): void {
  const status = byId('status')
  if (/^Line \d/.test(status.textContent ?? '')) status.prepend(`${text}\n`)
  else say(text)
}
