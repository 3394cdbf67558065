import {compare} from '../compare.js'
import {withColumns, withoutMarkers} from '../documents.js'
import {directive, noPlugin, ours, oursWithAll} from '../pipelines.js'

compare([
  [
    'Columns',
    withColumns,
    {5: 301, 55: 51, 550: 7},
    ours,
    'remark-directive and a visitor',
    directive
  ],
  // At 550 kB the host's own parser takes minutes over so many lists.
  [
    'No markers, every option on',
    withoutMarkers,
    {5: 301, 55: 101},
    oursWithAll,
    'no plugin',
    noPlugin
  ]
])
