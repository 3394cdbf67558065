import type {Properties} from 'hast'

/** A theme may have our public classes too, so the sheet matches them only together with this mark. */
export function ownMark(classes: string[]): Properties {
  return classes.some((name) => !name.startsWith('mdc-')) ? {dataMdc: ''} : {}
}
