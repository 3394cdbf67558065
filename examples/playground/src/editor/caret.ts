import {commentsIn} from '../syntax.js'
import {type Extent, parse, spansIn} from './marks.js'

const unshown =
  /^(?:(?:List|Quote|Code)Mark|CodeInfo|TaskMarker|TableDelimiter|HorizontalRule|Image|LinkReference|HTMLTag|Comment(?:Block)?)$/

/** The place in some Markdown that a point of the window is at. `nodes` are what it rendered as. */
export function offsetAt(x: number, y: number, nodes: Node[], text: string): number | undefined {
  const point = caretAt(x, y)
  if (!point || !nodes.some((node) => node.contains(point.startContainer))) return

  let before = ''
  let after = ''
  for (const node of nodes.flatMap(textNodesIn)) {
    const isBefore = point.comparePoint(node, 0) < 0
    const cut = node === point.startContainer ? point.startOffset : isBefore ? node.length : 0
    before += node.data.slice(0, cut)
    after += node.data.slice(cut)
  }
  const {startContainer: node, startOffset: offset} = point
  // The caret holds on to a character: the next in its word, or else the last before it.
  const next = node instanceof Text ? node.data.charAt(offset) : ''
  const passed = before.replace(/\s/g, '')
  const isAhead = /\S/.test(next) || passed === ''
  const shown = passed + after.replace(/\s/g, '')
  const offsets = shownOffsets(text)
  const written = offsets.map((at) => text[at]).join('')
  const found = offsets[counterpart(shown, passed.length - (isAhead ? 0 : 1), written)]
  if (found === undefined || isAhead) return found
  // At the end of a line, what is typed goes after the marks, and not into a link.
  const closers = node instanceof Text && next === '' && isPast(node, x)
  const end = found + 1
  const around = spansIn(text, parse(text)).filter(({marks}) => marks.length > 1)
  return closers
    ? around.reduceRight((at, {marks, to}) => (marks.at(-1)?.from === at ? to : at), end)
    : end
}

function caretAt(x: number, y: number): Range | undefined {
  if (!document.caretPositionFromPoint) return document.caretRangeFromPoint(x, y) ?? undefined
  const position = document.caretPositionFromPoint(x, y)
  if (!position) return
  const range = new Range()
  range.setStart(position.offsetNode, position.offsetNode instanceof Text ? position.offset : 0)
  if (position.offset > 0 && !(position.offsetNode instanceof Text)) {
    const last = position.offsetNode.childNodes[position.offset - 1]
    if (last) range.setStartAfter(last)
  }
  return range
}

function isPast(node: Text, x: number): boolean {
  const range = new Range()
  range.selectNode(node)
  return x > ([...range.getClientRects()].at(-1)?.right ?? x) + 2
}

function textNodesIn(node: Node): Text[] {
  if (node instanceof Text) return [node]
  if (node instanceof Element && node.matches('style, svg, annotation, .app-image')) return []
  return [...node.childNodes].flatMap(textNodesIn)
}

/** Where the characters are that reach the page, apart from spaces. */
function shownOffsets(text: string): number[] {
  const tree = parse(text)
  const isHidden = new Uint8Array(text.length)
  const hide = ({from, to}: Extent): void => void isHidden.fill(1, from, to)
  for (const {marks} of spansIn(text, tree)) marks.forEach(hide)
  tree.iterate({enter: (node) => (unshown.test(node.name) ? hide(node) : undefined)})
  for (const {start, end} of commentsIn(text)) hide({from: start, to: end})
  for (const {0: match, index} of text.matchAll(/\[![^\]\n]*\][+-]?|\s+/g))
    hide({from: index, to: index + match.length})
  return [...isHidden.keys()].filter((at) => !isHidden[at])
}

/** The character in `written` that has the most in common, on both sides, with one in `shown`. */
function counterpart(shown: string, at: number, written: string): number {
  if (shown === written) return at
  const expected = (at * written.length) / shown.length
  let best = {index: -1, score: 0}
  for (let index = 0; index < written.length; index++) {
    if (written[index] !== shown[at]) continue
    const runTo = (step: number): number => {
      let size = 1
      while (shown[at + size * step] && shown[at + size * step] === written[index + size * step])
        size++
      return size
    }
    // The distance only settles a tie.
    const score = runTo(-1) + runTo(1) - Math.abs(index - expected) / written.length
    if (score > best.score) best = {index, score}
  }
  return best.index
}
