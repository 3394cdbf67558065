// Pure functions from Markdown to Markdown. They change only the lines that they must.

export {type ChangeOptions, changeRegion} from './write/edit/change-region.js'
export {type CheckOptions, check} from './write/edit/check.js'
export type {ColumnChange} from './write/edit/column-changes.js'
export {type ConvertOptions, convert, convertTargets} from './write/edit/convert.js'
export {type FixOptions, fix} from './write/edit/fix.js'
export {type FoldOptions, foldAdmonitions} from './write/edit/fold.js'
export {type InsertOptions, insert} from './write/edit/insert.js'
export type {Edit, EditOptions} from './write/edit/note.js'
export {readRegions, type WrittenColumns} from './write/edit/regions.js'
