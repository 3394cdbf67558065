import {byId} from '../dom.js'
import {showImages} from '../folder/images.js'
import {place} from '../folder/place.js'
import type {Rendered} from './render.js'

const tabs = [...document.querySelectorAll<HTMLButtonElement>('.app-bar [role=tab]')]
const phone = matchMedia('(max-width: 50rem)')
let shown: Rendered | undefined

/** The tabs, the width and the theme. */
export function setUpViews(): void {
  for (const tab of tabs) {
    // A panel scrolls, so the keyboard must reach it.
    if (tab !== tabOf('source')) panelOf(tab).tabIndex = 0
    tab.onclick = () => select(tab)
    tab.onkeydown = ({key}) => {
      const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0
      const offered = tabs.filter(({hidden}) => !hidden)
      const next = offered.at((offered.indexOf(tab) + step) % offered.length)
      if (step === 0 || !next) return
      select(next)
      next.focus()
    }
  }
  phone.onchange = fitTabs
  fitTabs()
  const more = byId('more')
  more.onclick = () => {
    more.ariaExpanded = String(more.ariaExpanded !== 'true')
  }
  // The buttons beside the tabs act on the preview.
  byId('width').parentElement?.addEventListener('click', ({target}) => {
    if ((target as Element).closest('button:not([role=tab]), #width')) showPane('preview')
  })
  const width = byId<HTMLSelectElement>('width')
  width.onchange = () => {
    byId('frame').className = `app-${width.value}`
  }
  const theme = byId<HTMLSelectElement>('theme')
  theme.onchange = () => {
    document.documentElement.style.colorScheme = theme.value
  }
}

export function show(rendered: Rendered): void {
  shown = rendered
  byId('page').innerHTML = rendered.safeHtml
  showImages(byId('page'), place.folder)
  fillText()
}

/** Brings a pane into view, where another tab covers it. */
export function showPane(name: 'source' | 'preview'): void {
  const tab = tabOf(name)
  if (tab && !tab.hidden) select(tab)
}

/** The source is a tab only where there is no room for it beside the preview. */
function fitTabs(): void {
  const tab = tabOf('source')
  if (!tab) return
  tab.hidden = !phone.matches
  panelOf(tab).role = phone.matches ? 'tabpanel' : null
  if (tab.hidden && tab.ariaSelected === 'true') showPane('preview')
  else if (panelOf(tab).contains(document.activeElement)) showPane('source')
}

function select(chosen: HTMLButtonElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen)
    tab.tabIndex = tab === chosen ? 0 : -1
  }
  // The sheet hides the source, and the preview under it, so that both keep their scroll positions.
  const result = chosen === tabOf('source') ? byId('preview') : panelOf(chosen)
  for (const id of ['preview', 'html', 'tree']) byId(id).hidden = id !== result.id
  fillText()
}

function tabOf(name: string): HTMLButtonElement | undefined {
  return tabs.find((tab) => panelOf(tab).id === name)
}

function panelOf(tab: HTMLElement): HTMLElement {
  return byId(tab.getAttribute('aria-controls') ?? '')
}

function fillText(): void {
  const [html, tree] = [byId('html'), byId('tree')]
  html.textContent = html.hidden ? '' : (shown?.html() ?? '')
  const isShown = (key: string): boolean => key !== 'position' && key !== 'data'
  tree.textContent = tree.hidden
    ? ''
    : JSON.stringify(shown?.tree, (key, value) => (isShown(key) ? value : undefined), 2)
}
