import type {Element} from 'hast'
import {h} from 'hastscript'
import {separateBlocks} from '../content/balance-divs.js'
import {Look} from '../styling/element-style.js'
import type {Page} from '../styling/state.js'
import {takePartSettings} from './settings.js'
import {holder, named, type Styler} from './styler.js'
import {styleCell, styleTable, styleTableBox} from './tables.js'
import {styleTab, styleTabs} from './tabs.js'
import {styleGroup} from './tones.js'

const styleCards: Styler = ({look, settings}) => {
  look.add('cards', 'md-cards')
  look.set('--mdc-cards', settings.perRow ?? 4)
}

const styleDiagram: Styler = ({element, look, settings}) => {
  look.add('diagram', 'md-tree', 'mdc-diagram', `mdc-as-${settings.look ?? 'nodes'}`)
  look.add('diagram', settings.down ? 'mdc-down' : 'mdc-across')
  element.properties.tabIndex ??= 0
}

const styleScroll: Styler = (part) => {
  const {element, look, settings} = part
  holder()(part)
  look.add('frames', 'mdc-window')
  look.set('--mdc-height', settings.height)
  element.properties.tabIndex ??= 0
}

const styleClip: Styler = ({element, look, settings}) => {
  look.add('frames', 'mdc-clip')
  look.set('--mdc-height', settings.height)
  element.children.unshift(h('label.mdc-more', [h('input', {type: 'checkbox'}), 'Show all']))
}

const stylers = new Map<string | undefined, Styler>(
  Object.entries({
    tabs: styleTabs,
    tab: styleTab,
    panel: holder('md-tab-panel'),
    cards: styleCards,
    card: named('cards', 'md-card'),
    timeline: named('timeline', 'md-timeline', 'mdc-events'),
    event: named('timeline', 'mdc-event'),
    title: holder('mdc-title'),
    body: holder('mdc-body'),
    tableBox: styleTableBox,
    table: styleTable,
    width: ({look, settings}) => look.set('width', settings.width),
    headerCell: styleCell,
    cell: styleCell,
    diagram: styleDiagram,
    branches: named('diagram', 'mdc-branches'),
    branch: named('diagram', 'mdc-branch'),
    node: holder('mdc-node'),
    figure: named('frames', 'md-figure'),
    caption: named('frames', 'mdc-caption'),
    fold: named('frames', 'md-fold'),
    foldTitle: named('frames', 'mdc-fold-title'),
    scroll: styleScroll,
    clip: styleClip,
    plain: named('frames', 'mdc-plain'),
    group: styleGroup
  } satisfies Record<string, Styler>)
)

/** Parts that hold only blocks. */
const ofBlocks =
  /^(?:tabs|panel|cards?|timeline|event|body|row|branch(?:es)?|figure|fold|scroll|group)$/

/** Styles one bare element of an AnyBlock output. */
export function stylePart(element: Element, page: Page): void {
  const settings = takePartSettings(element)
  const look = new Look(page.used)
  stylers.get(settings.part)?.({element, settings, look, page})
  if (ofBlocks.test(settings.part ?? '')) separateBlocks(element)
  look.applyTo(element)
}
