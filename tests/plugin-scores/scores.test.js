import {describe, expect, test} from 'vitest'
import {normalise, rank, trimmedBounds} from '../../examples/plugin-scores/src/score.ts'
import {folderWith, root} from '../support/cli.js'
import {npm} from '../support/github.js'
import {select} from '../support/html.js'

const day = 86_400_000
const now = 1000 * day
const plugin = (id, fields) => ({
  ...{id, name: id, stargazers: 0, forks: 0, commitCountInLastYear: 0, totalDownloads: 0},
  ...{totalIssues: 0, closedIssues: 0, totalPR: 0, closedPR: 0, mergedPR: 0},
  ...{latestReleaseAt: null, createdAt: 970 * day, ...fields}
})
const plugins = [
  plugin('low', {totalIssues: 4, totalPR: 4}),
  plugin('middle', {
    ...{stargazers: 2, forks: 5, commitCountInLastYear: 4, totalDownloads: 400},
    ...{totalIssues: 4, closedIssues: 3, totalPR: 4, closedPR: 1, mergedPR: 1},
    ...{latestReleaseAt: 776 * day, createdAt: 770 * day}
  }),
  plugin('<high>', {
    ...{stargazers: 8, forks: 10, commitCountInLastYear: 8, totalDownloads: 1000},
    ...{latestReleaseAt: 990 * day, createdAt: 170 * day}
  })
]

describe('scoring', () => {
  test.each([
    // (s(2) - s(0)) / (s(8) - s(0)) = (0.377541 - 0.268941) / 0.462117
    [2, [0, 8], 0.235004],
    [-1, [0, 8], 0],
    [9, [0, 8], 1],
    [3, [3, 3], 0.5],
    [400_000, [0, 1_000_000], 0]
  ])('%d in %j is %d', (value, bounds, expected) => {
    expect(normalise(value, bounds)).toBeCloseTo(expected, 5)
  })

  test('bounds drop a twentieth of the distinct values at each end', () => {
    const upTo = (length) => Array.from({length}, (_, index) => index + 1)
    expect(trimmedBounds([...upTo(19), 19, 19])).toEqual([1, 19])
    expect(trimmedBounds(upTo(40).reverse())).toEqual([3, 38])
  })

  test.each([
    // 0.03 × 0.235 + 0.02 × 0.5 + 0.2 × 0.7502 + 0.15 × 0.5 + 0.1 × 0.5 + 0 + 0 + 0
    [false, 29],
    // 0.03 × 0.25 + 0.02 × 0.5 + 0.2 × 0.75 + 0.15 × 0.5 + 0.1 × 0.5 + 0.2 × 0.4 + 0 + 0.15 × 0.25
    [true, 41]
  ])('plugins are ranked by their weighted sum (linear: %s)', (isLinear, middle) => {
    expect(rank(plugins, {now, isLinear})).toMatchObject([
      {id: '<high>', score: 100},
      {id: 'middle', score: middle},
      {id: 'low', score: 0}
    ])
  })

  test('a single plugin with no issues and no release', () => {
    const [{score, breakdown}] = rank([plugin('a')], {now})
    // Half of 0.5 for the five equal bounds, and all of 0.35 for the ratios.
    expect(score).toBe(60)
    expect(breakdown).toMatchObject({
      stars: {value: 0, normalised: 0.5, weight: 0.03, share: 0.015},
      closedIssues: {value: 1, normalised: 1},
      latestRelease: {value: null, normalised: 0}
    })
  })

  test('a metric that is missing or null earns nothing, and stays out of the bounds', () => {
    const known = plugins.slice(1)
    const unknown = [{id: 'a'}, {id: 'b', forks: null, totalIssues: 4, totalPR: null, createdAt: 0}]
    const ranked = rank([...known, ...unknown], {now, isLinear: true})
    expect(ranked.slice(0, 2)).toEqual(rank(known, {now, isLinear: true}))
    expect(ranked.slice(2)).toMatchObject([{score: 0}, {score: 0}])
  })
})

describe('npm start', () => {
  test('prints the sample as labelled cards', async () => {
    const {stdout} = await npm('start', [], root)
    expect(stdout).toMatch(/^<!doctype html>[\s\S]*invented plugins/)
    expect(select('main > .md-columns > .md-column', stdout)).toHaveLength(10)
  })

  test("the sample's plugin with no release gives no points to old releases", async () => {
    const ranked = JSON.parse((await npm('start', ['--json'], root)).stdout)
    const scores = Object.fromEntries(ranked.map(({id, score}) => [id, score]))
    expect(scores).toMatchObject({'invented-fern-outline': 26, 'invented-kite-sketch': 9})
  })

  test('takes a file and its flags', async () => {
    const cwd = folderWith({'m.json': JSON.stringify(plugins)})
    const {stdout} = await npm(
      'start',
      ['m.json', '--json', '--linear', '--now', new Date(now).toISOString()],
      cwd
    )
    expect(JSON.parse(stdout)).toEqual(rank(plugins, {now, isLinear: true}))
    expect((await npm('start', ['m.json'], cwd)).stdout).toContain('1. &#x3C;high>')
  })

  test('names the entry and the field that are malformed', async () => {
    const cwd = folderWith({'m.json': JSON.stringify([plugin('a'), plugin('b', {forks: 'many'})])})
    expect(await npm('start', ['m.json'], cwd)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^plugin-scores: m\.json, entry 2 \(b\), field `forks`: .*number.*\n$/
      )
    })
  })

  test.each(['5', '2026-02-31', '1767225600'])('refuses the date %s', async (date) => {
    expect((await npm('start', ['--now', date], root)).stderr).toContain('--now must be a date')
  })

  test('names the line too, where the file is not JSON', async () => {
    const cwd = folderWith({'m.json': '[\n{"id": "a"},\n{"id": "b", "forks": NaN}\n]'})
    expect((await npm('start', ['m.json'], cwd)).stderr).toBe(
      'plugin-scores: m.json:3, entry 2 (b), field `forks`: `NaN}` is not valid JSON here\n'
    )
  })

  test('reads UTF-16, and warns of a time in seconds and of a field that no entry has', async () => {
    const text = `\uFEFF${JSON.stringify([plugin('é', {createdAt: 1_614_643_200, forks: undefined})])}`
    const cwd = folderWith({'m.json': Buffer.from(text, 'utf16le')})
    const {stdout, stderr} = await npm('start', ['m.json', '--json'], cwd)
    expect(JSON.parse(stdout)).toMatchObject([{id: 'é'}])
    expect(stderr).toMatch(/no entry has forks.*\n.*`createdAt` of é looks like seconds/)
  })
})
