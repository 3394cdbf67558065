import {spawnSync} from 'node:child_process'

/** The words of each page with their boxes in points, as Poppler reads them. */
export function pagesOf(pdf) {
  const {stdout, error} = spawnSync('pdftotext', ['-bbox', '-', '-'], {
    input: pdf,
    encoding: 'utf8',
    maxBuffer: 2 ** 26
  })
  if (error) throw new Error(`Print tests need pdftotext on PATH: ${error.message}`)
  const word = /<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<\/word>/g
  return stdout
    .split('<page ')
    .slice(1)
    .map((page) =>
      Array.from(page.matchAll(word), ([, left, top, right, bottom, text]) => ({
        ...{left: Number(left), top: Number(top), right: Number(right), bottom: Number(bottom)},
        text
      }))
    )
}

/** The darkest and the usual grey of the first page, from 0 to 255. */
export function greysOf(pdf) {
  const {stdout} = spawnSync('pdftoppm', ['-gray', '-r', '100', '-singlefile', '-'], {
    input: pdf,
    maxBuffer: 2 ** 26
  })
  const pixels = stdout.subarray(20).toSorted()
  return {ink: pixels[20], paper: pixels[pixels.length >> 1]}
}
