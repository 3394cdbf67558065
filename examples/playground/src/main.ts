import type {VFileMessage} from 'vfile-message'
import {samples, setUpCommands} from './commands.js'
import {byId, say} from './dom.js'
import {newFile} from './editor/file-form.js'
import {Source} from './editor/source.js'
import {keepDraft, loadDraft, setUpFiles} from './files.js'
import {Overlay} from './layout/overlay.js'
import {render} from './preview/render.js'
import {setUpViews, show} from './preview/views.js'
import './app.css'
import './page.css'

const hint = 'Click a column to edit it, drag a divider to resize, or right-click for styles.'
let pending = 0

const source = new Source(
  byId('source'),
  loadDraft() ?? {text: [...samples.values()][0] ?? '', form: newFile},
  (isTyped) => {
    clearTimeout(pending)
    // Keys that come faster than the note renders are rendered together.
    if (isTyped) pending = window.setTimeout(refresh, 30)
    else refresh()
    keepDraft(source)
  }
)
const overlay = new Overlay(source)

setUpViews()
setUpCommands(source)
setUpFiles(source)
addEventListener('siteoptionschange', refresh)
refresh()

function refresh(): void {
  let messages: VFileMessage[]
  try {
    const rendered = render(source.text)
    messages = rendered.messages
    show(rendered)
    overlay.update()
  } catch (error) {
    messages = [{...(error as VFileMessage), reason: (error as Error).message, fatal: true}]
  }
  // The last page that worked stays, but it no longer matches the text.
  byId('frame').inert = messages.some(({fatal}) => fatal)
  // The editor may be in the middle of its own update.
  queueMicrotask(() => source.mark(messages))
  const [first] = messages
  say(first ? `Line ${first.line ?? 1}: ${first.reason}` : hint)
}
