import {statSync} from 'node:fs'
import {readMetrics} from '../metrics.js'
import type {Miss} from './github.js'

/** The plugins in the file that a run will replace. It throws if that is not a metrics file. */
export function idsInLastFile(path: string): Set<string> {
  const stats = statSync(path, {throwIfNoEntry: false})
  if (!stats || (stats.isFile() && stats.size === 0)) return new Set()
  const refusal = `${path} is not a metrics file, so move it or give another -o`
  if (!stats.isFile()) throw new Error(refusal)
  try {
    const plugins = readMetrics(path)
    // The list of plugins has an `id` and a `name` too.
    const hasNumbers = plugins.some((plugin) =>
      Object.keys(plugin).some((field) => field !== 'id' && field !== 'name')
    )
    if (hasNumbers || plugins.length === 0) return new Set(plugins.map(({id}) => id))
  } catch (error) {
    throw new Error(`${refusal} (${(error as Error).message})`)
  }
  throw new Error(refusal)
}

/** The plugins whose absence would make the new file a partial one. */
export function wronglyMissing(misses: Map<string, Miss['kind']>, last: Set<string>): string[] {
  const all = [...misses]
  // A token that cannot see repositories is told that they do not exist.
  const gone = all.filter(([id, kind]) => kind === 'gone' && last.has(id)).length
  const areTooManyGone = gone > Math.max(2, last.size / 10)
  return all
    .filter(
      ([id, kind]) => kind === 'failed' || (last.has(id) && (kind === 'refused' || areTooManyGone))
    )
    .map(([id]) => id)
}
