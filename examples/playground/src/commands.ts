import {EditorView} from '@codemirror/view'
import {convert, foldAdmonitions, insert} from 'remark-columns/edit'
import {byId, create} from './dom.js'
import {newFile} from './editor/file-form.js'
import type {Source} from './editor/source.js'
import {afterRightClick} from './layout/right-click.js'
import {noteSyntax, type Target, targets} from './syntax.js'

const files = import.meta.glob<string>('./samples/*.md', {
  query: '?raw',
  import: 'default',
  eager: true
})

/** By title, which is the file's name without its number. */
export const samples = new Map(
  Object.entries(files).map(([path, text]) => [
    path.replace(/^.*\d-|\.md$/g, '').replaceAll('-', ' '),
    text
  ])
)

/** The actions on the whole document. */
export function setUpCommands(source: Source): void {
  onPick(
    'sample',
    Array.from(samples.keys(), (name) => [name, name] as const),
    (name) => source.replace(samples.get(name) ?? '', newFile)
  )
  onPick('convert', targets, (to) =>
    source.apply((text) => convert(text, {to: to as Target, ...noteSyntax()}))
  )
  byId('fold').onclick = () =>
    source.apply((text) => foldAdmonitions(text, {collapse: 'closed', ...noteSyntax()}))
  byId('unfold').onclick = () =>
    source.apply((text) => foldAdmonitions(text, {collapse: 'open', ...noteSyntax()}))
  byId('undo').onclick = () => source.undo()
  byId('redo').onclick = () => source.redo()

  const layouts = byId('insert')
  offerInSource(layouts)
  for (const choice of layouts.querySelectorAll('button')) {
    choice.onclick = () => {
      const nested = choice.value === 'nested'
      const field = choice.value === 'count' ? byId<HTMLInputElement>('count') : undefined
      if (field && !field.reportValidity()) return
      const settings = {
        columns: nested ? 2 : Number((field ?? choice).value),
        nested,
        ...noteSyntax(),
        line: source.lineBelowCursor ?? (layouts.matches('.app-at-pointer') ? 1 : undefined)
      }
      const line = settings.line ?? source.text.split('\n').length
      if (!source.apply((text) => insert(text, settings))) return
      layouts.hidePopover()
      showRegionAt(line)
    }
  }

  // An editor has these keys itself. They also undo what was done in the preview.
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase()
    if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || !'zy'.includes(key)) return
    event.preventDefault()
    if (byId('source').inert) return
    if (key === 'y' || event.shiftKey) source.redo()
    else source.undo()
  })
}

/** A right click in the source puts the cursor there, and opens the menu at the pointer. */
function offerInSource(menu: HTMLElement): void {
  const pane = byId('source')
  const hint = create('small', {}, 'Shift and a right click open the browser’s own menu.')
  pane.addEventListener('contextmenu', (event) => {
    const view = EditorView.findFromDOM(pane)
    // A long press is how a finger selects and pastes.
    if (!view || event.shiftKey || (event as PointerEvent).pointerType === 'touch') return
    event.preventDefault()
    const {clientX: x, clientY: y} = event
    // The menu key means the line that the cursor is in.
    const at =
      event.button === -1 ? view.state.selection.main.head : view.posAtCoords({x, y}, false)
    view.dispatch({selection: {anchor: at || view.state.doc.line(1).to}})
    view.focus()
    afterRightClick(event, () => {
      menu.classList.add('app-at-pointer')
      menu.append(hint)
      menu.showPopover()
      menu.style.left = `${Math.max(0, Math.min(x, innerWidth - menu.offsetWidth - 8))}px`
      menu.style.top = `${Math.max(0, Math.min(y, innerHeight - menu.offsetHeight - 8))}px`
      menu.querySelector('button')?.focus()
    })
  })
  menu.addEventListener('beforetoggle', ({newState}) => {
    if (newState === 'open') return
    menu.classList.remove('app-at-pointer')
    menu.removeAttribute('style')
    hint.remove()
  })
}

function showRegionAt(line: number): void {
  const regions = [...byId('page').querySelectorAll<HTMLElement>('[data-line]')]
  regions.find(({dataset}) => Number(dataset.line) >= line)?.scrollIntoView({block: 'nearest'})
}

/** Makes a `select` a menu of actions, which shows its own name again after each. */
function onPick(
  id: string,
  entries: ReadonlyArray<readonly [value: string, label: string]>,
  act: (value: string) => void
): void {
  const select = byId<HTMLSelectElement>(id)
  select.append(...entries.map(([value, label]) => create('option', {value}, label)))
  select.onchange = () => {
    const {value} = select
    select.value = ''
    if (value) act(value)
  }
}
