import {acceptCompletion, autocompletion} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {markdown, markdownLanguage} from '@codemirror/lang-markdown'
import {yamlFrontmatter} from '@codemirror/lang-yaml'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import {EditorSelection, type Extension} from '@codemirror/state'
import {type Command, EditorView, keymap} from '@codemirror/view'
import {tags} from '@lezer/highlight'
import {embeddedImages} from './images.js'
import {suggestLinks} from './links.js'
import {listKeys} from './list-keys.js'

const highlights = HighlightStyle.define([
  {tag: [tags.heading, tags.strong], fontWeight: 'bold'},
  {tag: tags.emphasis, fontStyle: 'italic'},
  {tag: [tags.link, tags.url, tags.processingInstruction, tags.labelName], color: 'var(--accent)'}
])

/** What the source editor and the editor in a column have in common. `note` gives the whole text. */
export function editing(name: string, note: () => string): Extension {
  return [
    history(),
    yamlFrontmatter({content: markdown({base: markdownLanguage, completeHTMLTags: false})}),
    syntaxHighlighting(highlights),
    autocompletion({override: [(context) => suggestLinks(context, note())], icons: false}),
    keymap.of([
      {key: 'Mod-b', run: toggle('**')},
      {key: 'Mod-i', run: toggle('_')},
      {key: 'Tab', run: acceptCompletion},
      ...defaultKeymap,
      ...historyKeymap
    ]),
    listKeys(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({
      'aria-label': name,
      'aria-description': 'In a list, Tab indents. To leave the editor, press Esc and then Tab.',
      tabindex: '0'
    }),
    embeddedImages
  ]
}

/** Puts a mark round the selection, or takes it off. At the end of marked text, it steps out of that. */
function toggle(mark: string): Command {
  const size = mark.length
  return (view) => {
    const {state} = view
    view.dispatch(
      state.changeByRange(({from, to}) => {
        const isBeforeMark = state.sliceDoc(to, to + size) === mark
        const isOn = isBeforeMark && from >= size && state.sliceDoc(from - size, from) === mark
        const isInside =
          state.sliceDoc(state.doc.lineAt(from).from, from).split(mark).length % 2 === 0
        if (from === to && isBeforeMark && isInside && !isOn)
          return {range: EditorSelection.cursor(to + size)}
        const shift = isOn ? -size : size
        return {
          changes: isOn
            ? [
                {from: from - size, to: from},
                {from: to, to: to + size}
              ]
            : [
                {from, insert: mark},
                {from: to, insert: mark}
              ],
          range: EditorSelection.range(from + shift, to + shift)
        }
      })
    )
    return true
  }
}
