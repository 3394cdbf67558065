import type {Options} from 'remark-columns'

/** The options of remark-columns that the preview and the edits read a note with. */
export function siteOptions(): Options {
  return {admonitions: true, anyBlock: true}
}
