import {compare} from '../compare.js'
import {withColumns, withoutMarkers} from '../documents.js'
import {
  allOnSatteri,
  directive,
  oursOnSatteri,
  satteriAlone,
  satteriDirective
} from '../pipelines.js'

compare([
  [
    'Columns on Sätteri',
    withColumns,
    {5: 201, 55: 31, 550: 5},
    oursOnSatteri,
    'remark-directive and a visitor',
    directive
  ],
  [
    'Columns on Sätteri',
    withColumns,
    {55: 201},
    oursOnSatteri,
    "Sätteri's directives and a visitor",
    satteriDirective
  ],
  [
    'No markers on Sätteri, every option on',
    withoutMarkers,
    {5: 3001, 55: 501},
    allOnSatteri,
    'no plugin',
    satteriAlone
  ]
])
