import {writeFencedCells} from '../../write/draft/fences.js'
import type {Syntax} from '../syntax.js'
import {readLayoutPanels} from './read.js'

export const layoutPanels: Syntax = {
  read: readLayoutPanels,
  write: {asTyped: writeFencedCells, fallback: 'pandoc', ownLook: ['color=muted']}
}
