import type {Nodes, Root} from 'mdast'

export type Range = [start: number, end: number]

/** What the parser made of the places where `%%` is no comment. */
export interface Survey {
  /** Code, math and front matter, in order. */
  code: Range[]
  /** HTML comments, in order. A `%%` in one pairs with none outside it. */
  closed: Range[]
  /** Whether a comment on this line, and alone there, was read as a marker or a command. */
  isMarker(line: number): boolean
}

const verbatim = new Set([
  'math',
  'inlineMath',
  'yaml',
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression'
])
const holdsText = new Set(['paragraph', 'heading', 'tableCell'])
const verbatimHtml = /<(pre|code|script|style|textarea)\b[\s\S]*?<\/\1>|(<!--[\s\S]*?(?:-->|$))/gi

export function surveyOf(tree: Root, source: string): Survey {
  const code: Range[] = []
  const closed: Range[] = []
  const shown = new Set<number>()
  const headers = new Set<number | undefined>()
  visit(tree, false)
  const byStart = ([left]: Range, [right]: Range): number => left - right
  return {
    code: code.sort(byStart),
    closed: closed.sort(byStart),
    isMarker: (line) => headers.has(line) || !shown.has(line)
  }

  function visit(node: Nodes, isMade: boolean): void {
    const {start, end} = node.position ?? {}
    const range: Range = [start?.offset ?? 0, end?.offset ?? 0]
    if (node.type === 'anyBlock') headers.add(start?.line)
    const isCode = node.type === 'code' || node.type === 'inlineCode'
    // The strings of JSON that is drawn as a tree are code as much as its fence was.
    const isJson = node.type === 'anyBlock' && node.command.includes('json2pumlJson')
    const fenceAt = isJson ? source.slice(...range).search(/\n[ \t>]*(?:```|~~~)/) : -1
    if (fenceAt !== -1) code.push([range[0] + fenceAt, range[1]])
    // AnyBlock can make code of prose, and the comments in that are still private.
    if (verbatim.has(node.type) || (isCode && (!isMade || /[`~]/.test(source.charAt(range[0])))))
      code.push(range)
    else if (node.type === 'paragraph' && node.children.some(({type}) => type === 'html'))
      for (const {0: text, index} of source.slice(...range).matchAll(/<code>[^<\n]*<\/code>/gi))
        code.push([range[0] + index, range[0] + index + text.length])
    else if (node.type === 'html')
      for (const {0: text, 2: comment, index} of source.slice(...range).matchAll(verbatimHtml))
        (comment ? closed : code).push([range[0] + index, range[0] + index + text.length])
    if (
      start &&
      end &&
      (holdsText.has(node.type) || 'value' in node) &&
      source.slice(...range).includes('%%')
    )
      for (let line = start.line; line <= end.line; line++) shown.add(line)
    if ('children' in node)
      for (const child of node.children) visit(child, isMade || node.type === 'anyBlock')
  }
}

/** For a text that cannot be parsed until its comments are gone. When in doubt, it is no code. */
export function roughSurveyOf(source: string): Survey {
  const code =
    /^(`{3,}|~{3,})(?!\s*(?:ad-|col|tabs|ab\b|anyblock))[^`\n]*\n[\s\S]*?(?:^\1|$(?![\s\S]))|`[^`\n]+`/gm
  return {
    code: Array.from(source.matchAll(code), ({0: text, index}) => [index, index + text.length]),
    closed: [],
    isMarker: () => true
  }
}
