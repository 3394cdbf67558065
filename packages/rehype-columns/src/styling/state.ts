import type {arrange} from '../columns/arrange.js'
import type {styleReflow} from '../columns/reflow.js'
import type {DrawIcon} from '../icons/draw.js'
import type {SheetPart} from '../styles/full-sheet.js'

/** What the styling of one document shares. */
export interface DocumentState {
  /** The parts of the sheet that it needs so far. */
  usedParts: Set<SheetPart>
  drawIcon: DrawIcon
  arrange?: typeof arrange
  styleReflow?: typeof styleReflow
  /** The sets of tabs so far, as each needs a name of its own. */
  tabGroups: number
}
