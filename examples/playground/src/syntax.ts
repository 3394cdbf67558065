import remarkNotes from 'markdown-columns/notes'
import {convertTargets} from 'remark-columns/edit'
import remarkParse from 'remark-parse'
import {type PluggableList, type Processor, unified} from 'unified'

const preset = unified().use(remarkParse).use(remarkNotes).freeze()

/** The preset's grammar without its parser, which takes out what a note hides. */
function notesGrammar(this: Processor): undefined {
  const data = this.data()
  const {micromarkExtensions = [], fromMarkdownExtensions = []} = preset.data()
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), ...micromarkExtensions]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), ...fromMarkdownExtensions]
}

/** The remark plugins of the edits. They find blocks where the preview does, and hide nothing. */
export const plugins: PluggableList = [notesGrammar]

export const targets = convertTargets.map(({name, title}) => [name, title] as const)

export type Target = (typeof targets)[number][0]

export function targetOf(syntax: string): Target | undefined {
  return targets.find(([name]) => name === syntax)?.[0]
}
