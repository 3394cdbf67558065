import type {Range, Survey} from './code-ranges.js'

export interface Comment {
  range: Range
  line: number
  /** Why the author may mean more of it to be hidden, or less. */
  doubt?: 'unclosed' | 'mid-line' | 'shown' | undefined
}

interface Found {
  comments: Comment[]
  /** Code started in a comment and ran on past it, so the rest must be parsed afresh. */
  isCutShort: boolean
}

export const containerMarks = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*/
/** These stay for remark-columns to warn of. They have no room for Markdown, and are taken out later. */
export const slippedMarker = /%%[ \t]*col-[a-z]+(?::[\w:,#. -]*)?[ \t]*%%/gi
const marker = /^%%\s*(?:col-(?:start|break|end)\b|\[)/i
const blockEnd = /\n[ \t>]*\r?\n/g

/**
 * As in Obsidian, a comment ends at the next `%%`, and one that starts a line may run to the end of
 * the note. Obsidian's editor also takes one that opens in mid-line for a comment over any lines.
 */
export function findComments(source: string, survey: Survey, mayRestart: boolean): Found {
  const comments: Comment[] = []
  const inCode = rangeFinder(survey.code)
  const codeAtNext = rangeFinder(survey.code)
  const inHtmlComment = rangeFinder(survey.closed)
  const signsOutside = signsIn(source, survey.code)
  const signsAfter = signCounter(signsOutside)
  const rawSignsAfter = signCounter(signsIn(source, []))
  const place = placeFinder(source)
  let paragraphEnd = -1

  for (let at = source.indexOf('%%'); at !== -1; ) {
    const code = inCode(at)
    if (code || source.charAt(at - 1) === '\\') {
      at = source.indexOf('%%', code ? code[1] : at + 2)
      continue
    }
    if (at > paragraphEnd) {
      blockEnd.lastIndex = at
      paragraphEnd = blockEnd.exec(source)?.index ?? source.length
    }
    const {line, lineStart, lineEnd, marksEnd} = place(at)
    const scope = inHtmlComment(at)
    const next = source.indexOf('%%', at + 2)
    const closer = scope ? (next < scope[1] ? next : -1) : pastCode(at, next)
    const startsLine = at === marksEnd && !scope
    const isStray =
      !startsLine &&
      signsAfter(at) % 2 === 0 &&
      !looksLikeOpener(source, at, lineStart) &&
      opensCommentAt(next)
    const isNear = closer !== -1 && !isStray && (scope !== undefined || closer < lineEnd)
    const isInParagraph = closer < paragraphEnd
    const isPaired = signsAfter(at) % 2 === 1
    const runsOn =
      !startsLine &&
      !isNear &&
      closer !== -1 &&
      (isInParagraph || isPaired) &&
      looksLikeOpener(source, at, lineStart)
    if (!startsLine && !isNear && !runsOn) {
      const isMeant = !scope && /^\s%%\p{L}/u.test(source.slice(at - 1, at + 4))
      if (isMeant) comments.push({range: [at, at], line, doubt: 'shown'})
      at = next
      continue
    }

    // If the next `%%` may just as well open a comment, both readings are hidden.
    const isShared =
      runsOn &&
      (!isPaired || (!isInParagraph && rawSignsAfter(at) % 2 === 0) || opensCommentAt(closer))
    const end = closer === -1 ? source.length : isShared ? closer : closer + 2
    const text = source.slice(at, end)
    const isOneLine = closer !== -1 && !text.includes('\n')
    const isKept =
      isOneLine &&
      ((marker.test(text) && survey.isMarker(line)) || text.match(slippedMarker)?.[0] === text)
    const doubt =
      closer === -1 ? 'unclosed' : runsOn && (isShared || !isInParagraph) ? 'mid-line' : undefined
    if (!isKept) comments.push({range: [at, end], line, doubt})
    const straddling = inCode(end - 1)
    if (straddling && mayRestart && !isKept) return {comments, isCutShort: true}
    // Nothing of it can be trusted to be code.
    if (straddling) straddling[1] = end
    at = source.indexOf('%%', end)
  }
  return {comments, isCutShort: false}

  function opensCommentAt(offset: number): boolean {
    return offset > 0 && /^\s%%.+%%/.test(source.slice(offset - 1, offset + 2000))
  }

  /** A comment may hold code that has `%%`, such as a diagram. If the signs outside code pair up, they count. */
  function pastCode(opener: number, next: number): number {
    const outside = signsOutside[signsOutside.length - signsAfter(opener)]
    const isInClosedCode = /[`~]/.test(source.charAt((codeAtNext(next)?.[1] ?? 0) - 1))
    const closes = outside !== undefined && !/\S/.test(source.charAt(outside + 2))
    return isInClosedCode && closes && signsAfter(opener) % 2 === 1 ? outside : next
  }
}

/** Not `100%%`, the remainder `7 %% 2`, part of an address, or the end of an escaped comment. */
function looksLikeOpener(source: string, at: number, lineStart: number): boolean {
  const before = source.slice(Math.max(lineStart, at - 200), at)
  if (/\\%%|:\/\/\S*$/.test(before)) return false
  return (
    !(/\d$/.test(before) && !/\p{L}/u.test(source.charAt(at + 2))) &&
    !(/\d $/.test(before) && /^ \d/.test(source.slice(at + 2, at + 4)))
  )
}

/** Each of these makes a function that must be given offsets in order. */
function rangeFinder(ranges: Range[]): (offset: number) => Range | undefined {
  let index = 0
  return (offset) => {
    while ((ranges[index]?.[1] ?? Number.POSITIVE_INFINITY) <= offset) index++
    const range = ranges[index]
    return range && range[0] <= offset ? range : undefined
  }
}

function signsIn(source: string, code: Range[]): number[] {
  const inCode = rangeFinder(code)
  return Array.from(source.matchAll(/(?<!\\)%%/g), ({index}) => index).filter((at) => !inCode(at))
}

function signCounter(signs: number[]): (offset: number) => number {
  let index = 0
  return (offset) => {
    while ((signs[index] ?? Number.POSITIVE_INFINITY) <= offset) index++
    return signs.length - index
  }
}

function placeFinder(
  source: string
): (offset: number) => {line: number; lineStart: number; lineEnd: number; marksEnd: number} {
  let line = 0
  let lineStart = 0
  let lineEnd = -1
  let marksEnd = 0
  return (offset) => {
    if (lineEnd >= offset) return {line, lineStart, lineEnd, marksEnd}
    while (lineEnd < offset) {
      line++
      lineStart = lineEnd + 1
      lineEnd = source.indexOf('\n', lineStart)
      if (lineEnd === -1) lineEnd = source.length
    }
    marksEnd = lineStart + (containerMarks.exec(source.slice(lineStart, offset))?.[0].length ?? 0)
    return {line, lineStart, lineEnd, marksEnd}
  }
}
