import {cellPieces} from '../../write/draft/fences.js'
import type {Syntax} from '../syntax.js'
import {readColumnRuns} from './read.js'

export const columnRuns: Syntax = {
  read: readColumnRuns,
  write: {asTyped: ({parts}) => cellPieces(parts), fallback: 'pandoc'}
}
