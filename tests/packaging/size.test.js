import {expect, test} from 'vitest'
import {addedBytes} from '../../bench/bundle.js'

test.each([
  ['', 110_000],
  ['/lite', 40_000]
])('remark-columns%s and its partner add at most %i bytes, gzipped', async (entry, most) => {
  const [, gzipped] = await addedBytes([`remark-columns${entry}`, `rehype-columns${entry}`])
  expect(gzipped).toBeLessThanOrEqual(most)
})
