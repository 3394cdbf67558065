import {markdownLanguage} from '@codemirror/lang-markdown'

export type Tree = ReturnType<typeof markdownLanguage.parser.parse>
export type SyntaxNode = Tree['topNode']

export interface Extent {
  from: number
  to: number
}

/** Text that the page shows in an element, and the marks that make it so. */
export interface Span extends Extent {
  tagName: string | undefined
  marks: Extent[]
}

const tagNames = new Map([
  ['Emphasis', 'em'],
  ['StrongEmphasis', 'strong'],
  ['Strikethrough', 'del'],
  ['InlineCode', 'code'],
  ['Autolink', 'a']
])

/** What CodeMirror's parser lacks. The groups are the opening mark and the closing one. */
const obsidianSpans = [
  ['a', /(?<!!)(\[\[(?:[^[\]|\n]*\|)?)[^[\]\n]+(\]\])/g],
  ['mark', /(==)[^\s=](?:[^=\n]*[^\s=])?(==)/g]
] as const

export function parse(text: string): Tree {
  return markdownLanguage.parser.parse(text)
}

export function spansIn(text: string, tree: Tree): Span[] {
  const spans: Span[] = []
  tree.iterate({
    enter({node, name, from, to}) {
      const marks = childrenOf(node).filter((child) => child.name.endsWith('Mark'))
      const [opener, closer] = marks
      if (tagNames.has(name)) spans.push({from, to, tagName: tagNames.get(name), marks})
      else if (name === 'Escape')
        spans.push({from, to, tagName: undefined, marks: [{from, to: from + 1}]})
      else if (name === 'URL' && !/Link|Image/i.test(node.parent?.name ?? ''))
        spans.push({from, to, tagName: 'a', marks: []})
      else if (name === 'Link' && opener && closer && opener.to < closer.from && closer.to < to)
        spans.push({from, to, tagName: 'a', marks: [opener, {from: closer.from, to}]})
      else if (name.includes('Heading'))
        spans.push({from, to, tagName: undefined, marks: marks.map(withSpace)})
    }
  })
  for (const [tagName, pattern] of obsidianSpans) {
    for (const {0: whole, 1: opener = '', 2: closer = '', index: from} of text.matchAll(pattern)) {
      if (tree.resolveInner(from, 1).name.includes('Code')) continue
      const to = from + whole.length
      const marks = [
        {from, to: from + opener.length},
        {from: to - closer.length, to}
      ]
      spans.push({from, to, tagName, marks})
    }
  }
  return spans

  /** The underline of a heading goes with the line break before it. */
  function withSpace({from, to}: Extent): Extent {
    if (text[from] !== '#') return {from: text.lastIndexOf('\n', from), to}
    return {from, to: text[to] === ' ' ? to + 1 : to}
  }
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child)
  return children
}
