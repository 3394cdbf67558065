import type {Metrics} from './metrics.js'

type Bounds = [lower: number, upper: number]
type Count = number | null | undefined

interface Part {
  /** Null if it is not known. */
  value: number | null
  normalised: number
  weight: number
  /** Its part of the score, from 0 to its weight. */
  share: number
}

export interface Score {
  id: string
  /** From 0 to 100. */
  score: number
  breakdown: Record<string, Part>
}

interface Settings {
  /** In milliseconds. */
  now: number
  isLinear?: boolean | undefined
}

interface Metric {
  label: string
  weight: number
  read(plugin: Metrics): Count
  /** From the values that are known. `recent` is 30 days ago. */
  bounds?(values: number[], recent: number): Bounds
}

const day = 24 * 60 * 60 * 1000
const steepness = 0.25
const ofRatio = (): Bounds => [0, 1]

export const metrics: Record<string, Metric> = {
  stars: {label: 'Stars', weight: 0.03, read: (plugin) => plugin.stargazers},
  forks: {label: 'Forks', weight: 0.02, read: (plugin) => plugin.forks},
  closedIssues: {
    label: 'Closed issues',
    weight: 0.2,
    read: (plugin) => ratio([plugin.closedIssues], plugin.totalIssues),
    bounds: ofRatio
  },
  resolvedPullRequests: {
    label: 'Resolved pull requests',
    weight: 0.15,
    read: (plugin) => ratio([plugin.closedPR, plugin.mergedPR], plugin.totalPR),
    bounds: ofRatio
  },
  commits: {label: 'Commits', weight: 0.1, read: (plugin) => plugin.commitCountInLastYear},
  downloads: {label: 'Downloads', weight: 0.2, read: (plugin) => plugin.totalDownloads},
  latestRelease: {
    label: 'Latest release',
    weight: 0.15,
    // A time of 0 stands for one that is not known.
    read: (plugin) => plugin.latestReleaseAt || null,
    bounds: (values, recent) => [trimmedBounds(values)[0], recent]
  },
  age: {
    label: 'Age',
    weight: 0.15,
    read: ({createdAt}) => (createdAt ? -createdAt : null),
    bounds: (values, recent) => [
      -recent,
      values.reduce((most, value) => Math.max(most, value), Number.NEGATIVE_INFINITY)
    ]
  }
}

/** The best first. Equal plugins keep their order. */
export function rank(plugins: Metrics[], {now, isLinear}: Settings): Score[] {
  const columns = Object.entries(metrics).map(([name, {weight, read, bounds = trimmedBounds}]) => {
    const values = plugins.map((plugin) => read(plugin) ?? null)
    const range = bounds(
      values.filter((value) => value !== null),
      now - 30 * day
    )
    return values.map((value): [string, Part] => {
      const normalised = value === null ? 0 : normalise(value, range, isLinear)
      return [name, {value, normalised, weight, share: weight * normalised}]
    })
  })

  return plugins
    .map(({id}, index) => {
      const parts = columns.map((column) => column[index] as [string, Part])
      return {
        id,
        total: parts.reduce((sum, [, {share}]) => sum + share, 0),
        breakdown: Object.fromEntries(parts)
      }
    })
    .sort((left, right) => right.total - left.total)
    .map(({id, total, breakdown}) => ({id, score: Math.round(total * 100), breakdown}))
}

/** The least and greatest of the distinct values, without a twentieth of them at each end. */
export function trimmedBounds(values: number[]): Bounds {
  const distinct = [...new Set(values)].sort((left, right) => left - right)
  const dropped = Math.floor(distinct.length / 20)
  return [distinct.at(dropped) ?? 0, distinct.at(-1 - dropped) ?? 0]
}

export function normalise(value: number, [lower, upper]: Bounds, isLinear = false): number {
  if (value < lower) return 0
  if (value > upper) return 1
  if (lower === upper) return 0.5
  const middle = (lower + upper) / 2
  const curve = (at: number): number =>
    isLinear ? at : 1 / (1 + Math.exp(-steepness * (at - middle)))
  return (curve(value) - curve(lower)) / (curve(upper) - curve(lower))
}

function ratio(done: Count[], all: Count): Count {
  if (all === 0) return 1
  const known = done.filter((count) => typeof count === 'number')
  if (!all || known.length < done.length) return null
  return known.reduce((sum, count) => sum + count, 0) / all
}
