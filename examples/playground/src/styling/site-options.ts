import type {Options} from 'remark-columns'
import {type Choices, optionsOf, validChoices} from './site-fields.js'

const storageKey = 'columns-playground-site'
let choices = validChoices(readStored())

/** The options of remark-columns that the preview and the edits read a note with. */
export function siteOptions(): Options {
  return optionsOf(choices)
}

export function siteChoices(): Choices {
  return choices
}

/** Applies the choices to the preview. Says whether they could also be stored. */
export function setSiteChoices(next: Choices): boolean {
  choices = next
  dispatchEvent(new Event('siteoptionschange'))
  try {
    localStorage.setItem(storageKey, JSON.stringify(next))
    return true
  } catch {
    return false
  }
}

function readStored(): unknown {
  try {
    return JSON.parse(localStorage.getItem(storageKey) ?? '{}')
  } catch {
    // The storage is closed to us, or holds no JSON.
    return {}
  }
}
