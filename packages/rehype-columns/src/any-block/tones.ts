import {softColor, textColor} from '../styling/palette.js'
import {contentHolder, type PartStyler} from './styler.js'

const hues = ['red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'purple']
const paletteName = (hue: string): string => (hue === 'purple' ? 'accent' : hue)

type Declarations = Record<string, string>

const tones = new Map<string, Declarations>([
  ...hues.flatMap(
    (hue): Array<[string, Declarations]> => [
      [`text-${hue}`, {color: textColor(paletteName(hue))}],
      [`bg-${hue}`, {background: softColor(paletteName(hue))}]
    ]
  ),
  // Either would be unreadable on one of the two themes, so each comes with the other.
  ...['text-white', 'bg-black'].map((name): [string, Declarations] => [
    name,
    {color: '#fff', background: '#000', 'color-scheme': 'dark'}
  ]),
  ...['text-black', 'bg-white'].map((name): [string, Declarations] => [
    name,
    {color: '#000', background: '#fff', 'color-scheme': 'light'}
  ]),
  ['dire-top', {'--mdc-valign': 'top'}],
  ['dire-down', {'--mdc-valign': 'bottom'}],
  ['dire-vcenter', {'--mdc-valign': 'middle'}],
  ['dire-center', {'--mdc-valign': 'middle', 'text-align': 'center'}],
  ['dire-hcenter', {'text-align': 'center'}],
  ['dire-left', {'text-align': 'left'}],
  ['dire-right', {'text-align': 'right'}],
  ['dire-justify', {'text-align': 'justify'}],
  ['font-large', {'font-size': '1.2em'}],
  ['font-largex', {'font-size': '1.5em'}],
  ['font-largexx', {'font-size': '2em'}],
  ['font-small', {'font-size': '.875em'}],
  ['font-smallx', {'font-size': '.75em'}],
  ['font-smallxx', {'font-size': '.625em'}],
  ['font-bold', {'font-weight': 'bold'}]
])

/** A plain `div`, with the colours, alignment and size that its tones ask for. */
export const styleGroup: PartStyler = (part) => {
  const {element, settings, css} = part
  const names = settings.tones?.split(' ') ?? []
  const declarations: Declarations = Object.assign({}, ...names.map((name) => tones.get(name)))
  for (const [property, value] of Object.entries(declarations)) css.set(property, value)
  if (declarations.background) {
    css.add('frames', 'mdc-filled')
    contentHolder()(part)
  }
  if (!names.includes('heimu')) return
  css.add('frames', 'mdc-spoiler')
  element.properties.tabIndex ??= 0
}
