import {writeFencedGroup} from '../../write/draft/groups.js'
import {weighted} from '../../write/draft/writing.js'
import type {Syntax} from '../syntax.js'
import {readColFences} from './read.js'
import {asFenceGroup, writeColFence} from './write.js'

export const colFences: Syntax = {
  read: (options) => ({...readColFences(options), blockSign: /[`~]{3}\s*(?:col|ad-)/}),
  write: {
    asTyped: writeColFence,
    ownLook: ['minWidth=5rem'],
    retyper: {resized: (column) => asFenceGroup(weighted(column)), grouped: asFenceGroup},
    writeDiv: ({data}, text) => writeFencedGroup(data?.typed, text)
  }
}
