import {codeFence} from '../../write/draft/draft.js'
import {fencedText} from '../../write/draft/fences.js'
import type {Syntax} from '../syntax.js'
import {readTabFences} from './fence.js'
import {readTabsets} from './read.js'

export const tabsets: Syntax = {
  read: ({given}) => (given.anyBlock ? readTabsets() : undefined),
  write: {
    writeDiv: ({data}, text) =>
      data?.typed?.fence && fencedText(data.typed.fenceText ?? data.typed.fence, text)
  }
}

export const tabFences: Syntax = {
  read: ({given}) => (given.anyBlock ? readTabFences() : undefined),
  write: {writeDiv: ({data}, text) => codeFence('tabs', [...(data?.typed?.settings ?? []), text])}
}
