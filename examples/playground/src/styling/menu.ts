import {button, byId, create} from '../dom.js'
import {addColumn, nestRegion, removeColumn} from '../layout/actions.js'
import {changeColumn, type Spot} from '../layout/model.js'
import {homeStyles, type Scope, type Style, settingFor, styles, stylesOf} from './styles.js'
import './menu.css'

const menu = byId('menu')

/** Fills the popover for a column. It is filled again after each change, and keeps its focus. */
export function fillMenu(spot: Spot, edit: () => void): void {
  const {region, index} = spot
  const flows = region.columns.some((column) => column.flows)
  const controls = (): HTMLElement[] => [
    ...menu.querySelectorAll<HTMLElement>('button, input, select')
  ]
  const focused = controls().indexOf(document.activeElement as HTMLElement)
  const closing = (text: string, action: (at: Spot) => void, disabled = false): HTMLElement =>
    Object.assign(
      button(text, () => {
        menu.hidePopover()
        action(spot)
      }),
      {disabled}
    )

  const missing = (['column', 'region'] as const).flatMap((scope) =>
    styles[scope]
      .filter((style) => !stylesOf(region.syntax, scope).includes(style))
      .map(({label}) => `${scope} ${label.toLowerCase()}`)
  )
  const offer = [
    create(
      'p',
      {},
      missing.length > 8
        ? 'Directives have more styles.'
        : `Directives also have: ${missing.join(', ')}.`
    ),
    button('Convert region to directives', () => region.change({to: 'directive'}))
  ]

  menu.replaceChildren(
    create(
      'div',
      {className: 'app-group'},
      closing('Edit', edit),
      closing('Add column', addColumn, flows),
      closing('Add nested region', nestRegion),
      closing('Remove column', removeColumn, flows || region.columns.length === 1),
      closing('Close', () => undefined)
    ),
    create(
      'div',
      {className: 'app-scopes'},
      ...fieldset(
        `Column ${index + 1}`,
        'column',
        region.columns[index]?.settings ?? {},
        (settings) => changeColumn(spot, {settings})
      ),
      ...fieldset('Region', 'region', region.settings, (settings) => region.change({settings}))
    ),
    create(
      'div',
      {className: 'app-group'},
      button('Clear all styles', clearAll),
      ...(missing.length > 0 ? offer.toReversed() : [])
    )
  )
  if (focused !== -1)
    controls()
      .at(Math.min(focused, controls().length - 1))
      ?.focus()

  function fieldset(
    name: string,
    scope: Scope,
    now: object,
    set: (settings: object) => void
  ): HTMLElement[] {
    const offered = stylesOf(region.syntax, scope)
    if (offered.length === 0) return []
    const fields = offered.map((style) => field(style, Reflect.get(now, style.key), set))
    return [
      create(
        'fieldset',
        {},
        create('legend', {}, name),
        ...fields,
        button(`Reset ${scope}`, () => set(homeStyles(region.syntax, scope)))
      )
    ]
  }

  function clearAll(): void {
    const settings = {...homeStyles(region.syntax, 'column'), width: undefined}
    region.change({
      settings: homeStyles(region.syntax, 'region'),
      columns: region.columns.map((_, from) => ({from, settings}))
    })
  }
}

/** Shows the popover at a point, or beside the column where there is room, so that its styles can be seen. */
export function showMenu(column: HTMLElement | undefined, x: number, y: number): void {
  menu.showPopover()
  const {width, height} = menu.getBoundingClientRect()
  const {left = x, right = x} = column?.getBoundingClientRect() ?? {}
  const beside = [right + 8, left - width - 8].find((at) => at >= 0 && at + width <= innerWidth)
  menu.style.left = `${beside ?? Math.max(0, Math.min(x, innerWidth - width - 8))}px`
  menu.style.top = `${Math.max(0, Math.min(y, innerHeight - height - 8))}px`
  menu.querySelector('button')?.focus()
}

function field(style: Style, now: unknown, set: (settings: object) => void): HTMLElement {
  if (!style.choices) {
    const box = create('input', {type: 'checkbox', checked: Boolean(now)})
    box.onchange = () => set(settingFor(style, box.checked ? 'on' : ''))
    return create('label', {}, style.label, box)
  }
  const value = String(now ?? '')
  const options = Array.from(new Set(['', ...style.choices, value]), (choice) =>
    create('option', {value: choice}, choice || 'default')
  )
  const select = create('select', {ariaLabel: style.label}, ...options)
  select.value = value
  select.onchange = () => set(settingFor(style, select.value))
  return create('label', {}, style.label, select)
}
