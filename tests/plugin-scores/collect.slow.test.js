import {appendFileSync, lstatSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {validate} from '@octokit/graphql-schema'
import {expect, test} from 'vitest'
import {query} from '../../examples/plugin-scores/src/collect/github.ts'
import {folderWith} from '../support/cli.js'
import {mockGitHub, npm} from '../support/github.js'

const totals = {totalIssues: 5, closedIssues: 4, totalPR: 9, closedPR: 2, mergedPR: 3}
const repository = {
  ...Object.fromEntries(Object.entries(totals).map(([name, totalCount]) => [name, {totalCount}])),
  ...{stargazerCount: 7, forkCount: 1, createdAt: '1970-01-02T00:00:00Z', latestRelease: null},
  defaultBranchRef: {target: {history: {totalCount: 6}}}
}
const good = [200, {data: {repository}}]
const fault = (fields) => [200, {errors: [{message: 'No', ...fields}]}]
const gone = fault({type: 'NOT_FOUND', path: ['repository']})
const refused = fault({type: 'FORBIDDEN', path: ['repository']})
const rateLimit = fault({type: 'RATE_LIMIT', code: 'graphql_rate_limit'})
const fileOf = (ids) => JSON.stringify([...ids].map((id) => ({id, stargazers: 1})))

/** A folder with a plugin for each letter of `ids`, and a GitHub with these answers. */
async function setUp(ids, answers, files) {
  const {asked, env} = await mockGitHub(answers)
  const list = [...ids].map((id) => ({id, name: id.toUpperCase(), repo: `o/${id}`}))
  const cwd = folderWith({
    'list.json': JSON.stringify(list),
    'stats.json': JSON.stringify({a: {downloads: 8, updated: 1}}),
    ...files
  })
  const read = (name = 'metrics.json') => readFileSync(join(cwd, name), 'utf8')
  return {
    cwd,
    read,
    asked: () => asked.join('').replaceAll('token mock ', ''),
    collect: (...flags) => npm('collect', ['list.json', 'stats.json', ...flags], cwd, env),
    written: () =>
      JSON.parse(read())
        .map(({id}) => id)
        .join('')
  }
}

test("the query is valid by GitHub's schema", () => {
  expect(validate(query)).toEqual([])
  expect(validate(query.replace('forkCount', 'forkTotal'))).toHaveLength(1)
})

test('it retries, waits, skips what is deleted or empty, and resumes', async () => {
  const {cwd, collect, asked, read} = await setUp('abc', [
    ...[[502, {}], good, gone, [401, {message: 'Bad credentials'}]],
    [403, {message: 'You have exceeded a secondary rate limit'}],
    [200, {data: {repository: {...repository, defaultBranchRef: null}}}],
    ...[refused, fault({type: 'SERVICE_UNAVAILABLE', path: ['repository']}), refused]
  ])

  expect(await collect()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Skipped b .*deleted.*\n.*stopped at o\/c/)
  })
  appendFileSync(join(cwd, 'metrics.json.partial'), '\n{"id":"c","met')
  expect(await collect()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/rate limit.*\nSkipped c .*empty/)
  })

  // A run that gets nothing leaves the last file as it is.
  expect(await collect()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Skipped b .*says: No\n.*\n.*no plugin could be read/)
  })

  expect(asked()).toBe('aabcccabc')
  expect(readdirSync(cwd)).toEqual(['list.json', 'metrics.json', 'stats.json'])
  expect(JSON.parse(read())).toEqual([
    {
      ...{id: 'a', name: 'A', stargazers: 7, forks: 1, ...totals, commitCountInLastYear: 6},
      ...{totalDownloads: 8, latestReleaseAt: null, createdAt: 86_400_000}
    }
  ])
})

test('it waits out a rate limit named RATE_LIMIT', async () => {
  const {collect, written} = await setUp('ab', [good, rateLimit, good])
  expect(await collect()).toMatchObject({status: 0, stderr: expect.stringContaining('rate limit')})
  expect(written()).toBe('ab')
})

test.each([
  ['a rate limit that lasts', Array(4).fill(rateLimit)],
  ['a token without the scope', [fault({type: 'INSUFFICIENT_SCOPES'})]],
  ['a fault in one field', [fault({type: 'SERVICE_UNAVAILABLE', path: ['repository', 'issues']})]],
  ['a refusal', [refused]],
  ["an answer that is not GitHub's", [[200, {data: {}}]]]
])('after %s the last file stays, and a new run asks again', async (_, faults) => {
  const last = fileOf('ab')
  const {collect, read, written, asked} = await setUp('ab', [good, ...faults, good], {
    'metrics.json': last
  })
  expect([(await collect()).status, read()]).toEqual([1, last])
  expect([(await collect()).status, written()]).toEqual([0, 'ab'])
  expect(asked()).toMatch(/^ab+$/)
})

test('many plugins of the last file are dropped only with --allow-partial', async () => {
  const last = fileOf('abcd')
  const {collect, read, written, asked} = await setUp('abcd', [good, ...Array(6).fill(gone)], {
    'metrics.json': last
  })
  expect([(await collect()).status, read()]).toEqual([1, last])
  expect([(await collect('--allow-partial')).status, written()]).toEqual([0, 'a'])
  expect(asked()).toBe('abcdbcd')
})

test('a plugin that is deleted, or that was never readable, does not fail the run', async () => {
  const {collect, written} = await setUp('abc', [good, gone, refused], {
    'metrics.json': fileOf('ab')
  })
  expect([(await collect()).status, written()]).toEqual([0, 'a'])
})

test('a journal of version 0.1.0 is resumed, and what it skipped is asked for again', async () => {
  const {collect, written, asked} = await setUp('ab', [good], {
    'metrics.json.partial': '\n{"id":"a","metrics":{"id":"a","name":"A","forks":1}}\n{"id":"b"}'
  })
  expect([(await collect()).status, written(), asked()]).toEqual([0, 'ab', 'b'])
})

test.each([
  ['list.json', 'list.json'],
  ['notes.txt', 'notes.txt'],
  ['new.json', 'new.json.partial']
])('-o %s does not replace %s', async (output, name) => {
  const files = {'notes.txt': 'Mine', 'new.json.partial': 'Mine'}
  const {collect, read, asked} = await setUp('a', [good], files)
  const before = read(name)
  expect(await collect('-o', output)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${name} is not a`)
  })
  expect([read(name), asked()]).toEqual([before, ''])
})

test('a link to the metrics file, and the files beside it, stay', async () => {
  const files = {'data/m.json': fileOf('b'), 'metrics.json.new': 'Mine'}
  const {cwd, collect, read, written} = await setUp('a', [good], files)
  symlinkSync('data/m.json', join(cwd, 'metrics.json'))
  await collect()
  expect([written(), read('metrics.json.new')]).toEqual(['a', 'Mine'])
  expect(lstatSync(join(cwd, 'metrics.json')).isSymbolicLink()).toBe(true)
})
