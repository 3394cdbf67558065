// Plugins that render directives as themes do, for unified and for Sätteri.

import {SKIP, visit} from 'unist-util-visit'

const element = (hName, hProperties, children) => ({
  type: 'paragraph',
  data: {hName, hProperties},
  children
})
const aside = (node, inner = {className: ['admonition-content']}) =>
  element('aside', {className: ['admonition', `theme-${node.name}`]}, [
    element('div', inner, [...node.children])
  ])
const isKnown = ({name}) => ['note', 'card', 'timeline'].includes(name)

/** Each gives the node that replaces a directive, or the `data` that it gets. */
const ways = {
  'sets data': (node) =>
    isKnown(node) && {data: {hName: 'aside', hProperties: {className: [`theme-${node.name}`]}}},
  'replaces the node': (node) => isKnown(node) && aside(node),
  'has a bare div inside': (node) => isKnown(node) && aside(node, {}),
  'makes a bare div of the rest': (node) =>
    node.data === undefined &&
    (isKnown(node) ? aside(node) : element('div', {}, [...node.children]))
}

export const themeWays = Object.keys(ways)

export function remarkTheme(way) {
  return () => (tree) => {
    visit(tree, 'containerDirective', (node, index, parent) => {
      const result = ways[way](node)
      if (!result?.type) return void Object.assign(node, result)
      parent.children[index] = result
      return [SKIP, index]
    })
  }
}

export function satteriTheme(way) {
  return {
    name: 'theme',
    containerDirective(node, context) {
      const result = ways[way](node)
      if (result?.type) return result
      if (result) context.setProperty(node, 'data', result.data)
    }
  }
}

const tabs = ':::tabs\n@tab One\ntea\n@tab Two\nmilk\n:::'
const region = (left) => `::: columns\n${left}\n::column-break\nRight\n:::`

/** Notes, and how many of each selector their pages have under any of these themes. */
export const sharedNotes = [
  [':::tip\ntea\n:::', {'.admonition-tip': 1, aside: 0}],
  [tabs, {'.md-tab': 2, aside: 0}],
  ['::: note\ntea\n:::', {'.admonition-note': 1, aside: 0}],
  [':::note\ntea\n:::\n\n:::tip\ntea\n:::', {'.theme-note': 1, '.admonition-tip': 1, aside: 1}],
  [region(':::note\ntea\n:::'), {'.md-column > .theme-note': 1, '.admonition-note': 0}],
  [region(':::tip\ntea\n:::'), {'.md-column .admonition-tip': 1}],
  [`::::note\nAbove\n\n${tabs}\n::::`, {'.theme-note .md-tab': 2}],
  ['::::tabs\n@tab One\n:::note\ntea\n:::\n::::', {'.md-tab-panel .theme-note': 1}],
  [
    `- tea\n\n  :::note\n  A\n  :::\n\n> :::tip\n> B\n> :::`,
    {'li .theme-note': 1, 'blockquote .admonition-tip': 1}
  ],
  [`${region('A')}\n\n::::bug\n:::note\ntea\n:::\n::::`, {'.theme-note': 1}],
  [`::::note\n${tabs}\n::::`, {'.theme-note .md-tab': 2}],
  [
    ':::tabs\n@tab A\n:::note\ntea\n:::\n@tab B\ntea\n:::',
    {'.md-tab': 2, '.md-tab-panel .theme-note': 1}
  ],
  [':::col\n@col\ntea\n@col\nmilk\n:::', {'.md-column': 2}]
]

/** Notes with none of our syntax, though we have a step of each name. */
export const themeNotes = [
  ':::note\n"Tea" -- *hot*\n:::',
  'Above\n\n:::card\n## Tea\n\n- A\n- B\n:::\n\nBelow\n\n:::note[Title]\nC\n:::',
  '::::timeline\nNo list\n\n:::note\nA\n:::\n::::',
  ':::note\nA[^1]\n:::\n\n[^1]: B'
]
