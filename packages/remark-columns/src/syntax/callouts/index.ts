import {writeFencedGroup} from '../../write/draft/groups.js'
import {weighted} from '../../write/draft/writing.js'
import type {Syntax} from '../syntax.js'
import {readCalloutFences} from './fences.js'
import {readCallouts} from './read.js'
import {
  asCalloutGroup,
  asResizedCallout,
  writeCalloutFence,
  writeCalloutGroup,
  writeCallouts
} from './write.js'

export const callouts: Syntax = {
  read: readCallouts,
  write: {
    asTyped: writeCallouts,
    ownLook: ['minWidth=5rem', 'minWidth=9rem'],
    markerLine: /^\[!(?:col|multi-column|col-md[^\]|]*|[^\]|]*blank[^\]|]*)(?:\|[^\]]*)?\]/i,
    retyper: {resized: (column) => asResizedCallout(weighted(column)), grouped: asCalloutGroup},
    writeDiv: ({data, children}, text) => writeCalloutGroup(data?.typed, text, children)
  }
}

export const calloutFences: Syntax = {
  read: readCalloutFences,
  write: {
    asTyped: writeCalloutFence,
    fallback: 'directive',
    ownLook: ['minWidth=9rem'],
    writeDiv: ({data}, text) => writeFencedGroup(data?.typed, text)
  }
}
