import type {Element, Properties} from 'hast'
import rehypeColumns from 'rehype-columns'
import {create} from '../dom.js'
import type {Paint} from './styles.js'

export interface Swatch {
  value: string
  name: string
  /** The colour that it shows, if it has one. */
  color: string
}

const styleTree = rehypeColumns({injectStyles: false})

const bareSettings: Record<Paint, (color: string) => Properties> = {
  background: (color) => ({dataMdBackground: color}),
  text: (color) => ({dataMdColor: color}),
  line: (color) => ({dataMdBorderColor: color, dataMdBorderWidth: '5px'})
}

/** A radio button that has the colour which rehype-columns gives a column. */
export function swatch(
  {value, name, color}: Swatch,
  paint: Paint,
  properties: Partial<HTMLInputElement>
): HTMLElement {
  const chip = create('span', {className: `app-chip app-chip-${paint}`})
  if (color) chip.style.cssText = columnStyle(bareSettings[paint](color))
  else chip.className = 'app-chip'
  return create(
    'span',
    {className: value ? 'app-swatch' : 'app-swatch app-swatch-default'},
    chip,
    create('input', {type: 'radio', value, ariaLabel: name, title: name, ...properties})
  )
}

function columnStyle(settings: Properties): string {
  const div = (properties: Properties, ...children: Element[]): Element => ({
    type: 'element',
    tagName: 'div',
    properties,
    children
  })
  const column = div({dataMdColumn: '', ...settings})
  styleTree({type: 'root', children: [div({dataMdColumns: ''}, column)]})
  return String(column.properties.style ?? '')
}
