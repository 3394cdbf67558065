import {z} from 'zod'
import {readJson} from './json-file.js'

const count = z.number().nonnegative().nullish()

export const metricsEntry = z.object({
  id: z.string().min(1),
  name: z.string().nullish(),
  stargazers: count,
  forks: count,
  totalIssues: count,
  closedIssues: count,
  totalPR: count,
  closedPR: count,
  mergedPR: count,
  commitCountInLastYear: count,
  totalDownloads: count,
  /** Times are in milliseconds. */
  latestReleaseAt: count,
  createdAt: count
})

/** One plugin in a metrics file. */
export type Metrics = z.infer<typeof metricsEntry>

const file = z.array(metricsEntry).superRefine((entries, context) => {
  const seen = new Set<string>()
  entries.forEach(({id}, index) => {
    if (seen.has(id))
      context.addIssue({
        code: 'custom',
        path: [index, 'id'],
        message: 'An earlier entry has it too'
      })
    seen.add(id)
  })
})

export function readMetrics(path: string): Metrics[] {
  return readJson(path, file)
}

/** What is well-formed, but probably not meant. */
export function doubtsOf(plugins: Metrics[]): string[] {
  const absent = metricsEntry
    .keyof()
    .options.filter(
      (field) =>
        field !== 'name' && plugins.length > 0 && plugins.every((plugin) => !(field in plugin))
    )
  const inSeconds = (['latestReleaseAt', 'createdAt'] as const).flatMap((field) => {
    const plugin = plugins.find(({[field]: time}) => time && time >= 1e9 && time < 4e9)
    return plugin
      ? `\`${field}\` of ${plugin.id} looks like seconds, but is read as milliseconds`
      : []
  })
  return [
    ...(absent.length > 0 ? [`no entry has ${absent.join(', ')}, which earn nothing`] : []),
    ...inSeconds
  ]
}
