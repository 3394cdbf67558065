import {writeItems} from '../../write/draft/list-tiles.js'
import type {Syntax} from '../syntax.js'
import {closer, opener, readGridCards} from './read.js'

export const gridCards: Syntax = {
  read: readGridCards,
  write: {
    asTyped: (draft) => {
      const typed = draft.region.data?.typed?.opener
      return typed ? [typed, writeItems(draft), closer] : undefined
    },
    fallback: 'directive',
    ownLook: ['minWidth=250px', 'tiles=on', 'gap=1rem'],
    markerLine: new RegExp(`${opener.source}|^${closer}$`, 'i')
  }
}
