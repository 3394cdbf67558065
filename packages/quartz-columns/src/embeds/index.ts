// For `![[Note#Heading]]`, Quartz finds the heading in `htmlAst.children.entries()` and takes a `slice`
// from there. For a whole note it takes the same children as they are. No list of nodes can serve
// both, so the list stays whole and those two methods answer with our sections.

import type {BuildCtx, ProcessedContent} from '@quartz-community/types'
import type {Root, RootContent} from 'hast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {pluginsOf} from '../order.js'
import {blockMark, rankMark} from './marks.js'
import {type Section, sectionsOf} from './sections.js'

interface NoteData {
  htmlAst?: Root
  columnsSections?: Section[]
}

const prepared = new WeakSet<object>()

/** It runs last, so the sections have only what other plugins have left on the page. */
export function findSections(tree: Root, file: VFile): undefined {
  const data = file.data as NoteData
  const sections = data.htmlAst ? sectionsOf(data.htmlAst) : []
  visit(tree, 'element', ({properties}) => {
    for (const mark of [blockMark, rankMark]) delete properties[mark]
  })
  if (sections.length > 0) data.columnsSections = sections
  offerSections(data)
}

/** A large site is parsed in worker threads, and methods do not survive the copy from there. */
export function offerSectionsToEmitters(context: BuildCtx): void {
  for (const emitter of pluginsOf(context).emitters ?? []) {
    if (prepared.has(emitter)) continue
    prepared.add(emitter)
    emitter.emit = withSections(emitter.emit.bind(emitter))
    emitter.partialEmit &&= withSections(emitter.partialEmit.bind(emitter))
  }
}

function withSections<Rest extends unknown[], Result>(
  emit: (context: BuildCtx, content: ProcessedContent[], ...rest: Rest) => Result
): typeof emit {
  return (context, content, ...rest) => {
    for (const [, file] of content) offerSections(file.data as NoteData)
    return emit(context, content, ...rest)
  }
}

function offerSections(data: NoteData): void {
  const {htmlAst, columnsSections: sections} = data
  if (!htmlAst || !sections || Object.hasOwn(htmlAst.children, 'entries')) return
  const {children} = htmlAst
  // Sections are numbered past the end of the list, so a real index keeps its meaning.
  const first = children.length + 1
  const entries = () => sections.map(([heading], index) => [first + index, heading]).values()
  const slice = (start = 0, end?: number): RootContent[] =>
    sections[start - first] ?? children.slice(start, end)
  data.htmlAst = {
    ...htmlAst,
    children: Object.defineProperties([...children], {
      entries: {value: entries},
      slice: {value: slice}
    })
  }
}
