import {
  flag,
  length,
  matching,
  oneOf,
  propertyOf,
  type Settings,
  settingsTaker
} from '../bare/checks.js'

const checks = {
  part: matching('[a-z]+'),
  look: oneOf(
    'list',
    'tree',
    'outline',
    'files',
    'flow',
    'mindmap',
    'breakdown',
    'nodes',
    'json',
    'activity'
  ),
  kind: matching('[a-z ]+'),
  active: flag,
  down: flag,
  depth: matching(String.raw`\d{1,4}`),
  icon: oneOf('file', 'folder'),
  perRow: matching('[1-8]'),
  width: length,
  height: length,
  tones: matching('[a-z -]+')
}

export type PartSettings = Settings<typeof checks>

export const takePartSettings = settingsTaker(checks)
export const partProperties = Object.keys(checks).map(propertyOf)

/** The elements that a bare part can be. */
export const partTags =
  'col colgroup details div figcaption figure label li ol summary table tbody td th thead tr ul'.split(
    ' '
  )
