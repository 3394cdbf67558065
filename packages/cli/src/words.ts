import {decodeUrl} from 'remark-notes/host'

// In scripts that have no spaces, each character counts as a word.
const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}'
const word = new RegExp(`[${unspaced}\\p{So}]|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`, 'gu')

/** The words of Markdown, HTML text or a URL, so that the same text gives the same in each. */
export function wordsOf(text: string): string[] {
  const plain = text.replace(/&#?\w+;/g, ' ').replace(/(?<!%)(?:%[\da-f]{2})+/gi, decodeUrl)
  return plain.normalize('NFKC').toLowerCase().match(word) ?? []
}

/** The words of a page that can have come from a note. */
export function wordsOfPage(html: string): string[] {
  const text = html
    .replace(/<style>.*?<\/style>|<!-- markdown-columns \w+ -->/gs, ' ')
    .replace(/<\/?[a-z](?:"[^"]*"|[^">])*>/gi, (tag) => {
      const values = tag.matchAll(/ (?!class=|id=)[\w:-]+="([^"]*)"/g)
      return ` ${Array.from(values, ([, value]) => value).join(' ')} `
    })
  return wordsOf(text)
}

/** The words of each clause, formula and address in the body of a page. */
export function clausesOfPage(html: string): string[][] {
  const text = html
    .replace(/<(head|style|nav)\b.*?<\/\1>|<!--.*?-->/gs, '\n')
    .replace(/<\/?([a-z]+)(?:"[^"]*"|[^">])*>/gi, (tag, name: string) => {
      // Neither the tokens of code nor those of a formula end a clause.
      if (name === 'span') return ''
      if (/^m(?!ain|ark|ath)/.test(name)) return ' '
      const values = tag.matchAll(/ (?:alt|href|src|title)="([^"]*)"/g)
      return `\n${Array.from(values, ([, value]) => value).join('\n')}\n`
    })
  return text.split(/[.!?,:]\s|\n/).map(wordsOf)
}

/** The words that come more often in one list than in another. */
export function surplusOf(words: string[], others: string[]): Set<string> {
  const counts = new Map<string, number>()
  for (const each of words) counts.set(each, (counts.get(each) ?? 0) + 1)
  for (const each of others) counts.set(each, (counts.get(each) ?? 0) - 1)
  return new Set(words.filter((each) => (counts.get(each) ?? 0) > 0))
}
