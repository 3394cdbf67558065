import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

declare module 'mdast' {
  interface RootData {
    /** The text, for a host that runs the tree with no file. The transformer takes it away. */
    columnsSource?: string
  }
}

/** The start of a callout or a list row. Only the text shows that it was escaped. */
const escapedMarker = /\\(?:\[!|!!!col)/i

/** Makes the parser leave the text on a tree that would be misread without it. */
export function keepSource(processor: Processor): void {
  const {parser} = processor
  if (!parser) return
  processor.parser = (text, file) => {
    const tree = parser(text, file) as Root
    if (escapedMarker.test(text)) tree.data = {...tree.data, columnsSource: text}
    return tree
  }
}

export function takeSource(tree: Root, file: VFile): string {
  const {columnsSource = '', ...data} = tree.data ?? {}
  if (columnsSource && Object.keys(data).length > 0) tree.data = data
  else if (columnsSource) delete tree.data
  return String(file) || columnsSource
}
