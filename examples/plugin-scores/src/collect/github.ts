import {Octokit} from '@octokit/core'
import {retry} from '@octokit/plugin-retry'
import {throttling} from '@octokit/plugin-throttling'
import {z} from 'zod'
import type {Metrics} from '../metrics.js'

export const query = `query ($owner: String!, $name: String!, $since: GitTimestamp!) {
  repository(owner: $owner, name: $name) {
    stargazerCount
    forkCount
    createdAt
    totalIssues: issues { totalCount }
    closedIssues: issues(states: CLOSED) { totalCount }
    totalPR: pullRequests { totalCount }
    closedPR: pullRequests(states: CLOSED) { totalCount }
    mergedPR: pullRequests(states: MERGED) { totalCount }
    latestRelease { publishedAt createdAt }
    defaultBranchRef { target { ... on Commit { history(since: $since) { totalCount } } } }
  }
}`

const total = z.object({totalCount: z.number()})
const time = z.iso.datetime({offset: true}).transform((date) => Date.parse(date))
const repositorySchema = z.object({
  stargazerCount: z.number(),
  forkCount: z.number(),
  createdAt: time,
  totalIssues: total,
  closedIssues: total,
  totalPR: total,
  closedPR: total,
  mergedPR: total,
  latestRelease: z.object({publishedAt: time.nullable(), createdAt: time.optional()}).nullable(),
  defaultBranchRef: z.object({target: z.object({history: total})}).nullable()
})
const dataSchema = z.object({repository: repositorySchema.nullable()})

interface Fault {
  type?: string
  code?: string
  message?: string
  path?: string[]
}

/**
 * Why a repository has no numbers. `gone` is a fact about the repository, `refused` may be one
 * about the token, and `failed` is a fault at GitHub that can pass.
 */
export interface Miss {
  kind: 'gone' | 'refused' | 'failed'
  reason: string
}

type Answer = Omit<Metrics, 'id' | 'name' | 'totalDownloads'> | Miss

const deleted: Miss = {kind: 'gone', reason: 'it is deleted or private'}

const year = 365 * 24 * 60 * 60 * 1000

/** Makes a function that asks for one repository, by `owner/name`. */
export function repositoryReader(
  auth: string,
  baseUrl: string | undefined
): (repo: string) => Promise<Answer> {
  const wait = (
    seconds: number,
    _request: unknown,
    _octokit: unknown,
    retries: number
  ): boolean => {
    console.error(`GitHub's rate limit is reached: waiting ${seconds} s`)
    return retries < 3
  }
  const octokit = new (Octokit.plugin(rateLimitNames, retry, throttling))({
    auth,
    ...(baseUrl && {baseUrl}),
    throttle: {onRateLimit: wait, onSecondaryRateLimit: wait}
  })
  const since = new Date(Date.now() - year).toISOString()

  return async (repo) => {
    const [owner, name] = repo.split('/')
    if (!owner || !name) return {kind: 'gone', reason: 'it is not named as `owner/name`'}
    let answer: unknown
    try {
      answer = await octokit.graphql(query, {owner, name, since})
    } catch (error) {
      const {errors = []} = error as {errors?: Fault[]}
      const miss = missOf(errors)
      if (miss) return miss
      throw errors.length > 0 ? new Error(reasonOf(errors)) : error
    }
    const {data} = dataSchema.safeParse(answer)
    if (!data) throw new Error("the answer is not one of GitHub's GraphQL API")
    return data.repository ? answerOf(data.repository) : deleted
  }
}

/** The throttling plugin waits only for `RATE_LIMITED`, and GitHub has other names for it too. */
function rateLimitNames(octokit: Octokit): void {
  octokit.hook.after('request', ({data}) => {
    for (const fault of (data as {errors?: Fault[]} | undefined)?.errors ?? [])
      if (/rate_limit/i.test(`${fault.type} ${fault.code}`)) fault.type = 'RATE_LIMITED'
  })
}

/** Gives nothing for faults that are not of this repository, which the next would have too. */
function missOf(faults: Fault[]): Miss | undefined {
  if (faults.length === 0) return
  const areAll = (wanted: string): boolean =>
    faults.every(({type, path = []}) => type === wanted && path.length <= 1)
  if (areAll('NOT_FOUND')) return deleted
  if (faults.some(({path}) => !path?.length)) return
  return {kind: areAll('FORBIDDEN') ? 'refused' : 'failed', reason: reasonOf(faults)}
}

function reasonOf(faults: Fault[]): string {
  return `GitHub says: ${faults.map(({message, type}) => message ?? type).join('; ')}`
}

function answerOf(repository: z.infer<typeof repositorySchema>): Answer {
  const {defaultBranchRef, latestRelease} = repository
  if (!defaultBranchRef) return {kind: 'gone', reason: 'it is empty'}
  return {
    stargazers: repository.stargazerCount,
    forks: repository.forkCount,
    totalIssues: repository.totalIssues.totalCount,
    closedIssues: repository.closedIssues.totalCount,
    totalPR: repository.totalPR.totalCount,
    closedPR: repository.closedPR.totalCount,
    mergedPR: repository.mergedPR.totalCount,
    commitCountInLastYear: defaultBranchRef.target.history.totalCount,
    latestReleaseAt: latestRelease?.publishedAt ?? latestRelease?.createdAt ?? null,
    createdAt: repository.createdAt
  }
}
