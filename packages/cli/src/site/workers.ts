import {existsSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {statOf} from '../files/paths.js'
import type {Ask} from '../questions.js'
import {openLine} from './line.js'
import type {PageTask, RenderedPage, SitePlan} from './site-page.js'

/** Only a build has it. From source, or in the bundle of another program, all is done in one thread. */
const entry = new URL('page-worker.js', import.meta.url)

// A worker starts cold, and must have about a second of work to be worth that.
const bytesForWorker = 300_000
/** What a page costs whatever its length. */
const bytesForPage = 1500
// The main thread answers and writes for all, and cannot keep more of them busy.
const mostWorkers = 8

const resourceLimits = {
  // Parsers make much garbage, and this has it collected less often.
  maxYoungGenerationSizeMb: 64,
  // With more, V8 lets a heap grow to four times what is in use before it collects.
  maxOldGenerationSizeMb: 1024,
  // That of the main thread and Node's reserve, so that the same notes are nested too deeply.
  stackSizeMb: (984 + 192) / 1024
}

export interface Workers {
  count: number
  /** Gives nothing for a page that is left to the main thread. */
  render(tasks: PageTask[]): Promise<Array<RenderedPage | undefined>>
  stop(): Promise<void>
}

/** Starts as many threads as the notes are worth, or as `jobs` says. One job needs none. */
export async function startWorkers(
  notes: string[],
  jobs: number | undefined,
  plan: SitePlan,
  ask: Ask
): Promise<Workers | undefined> {
  const count = Math.min(jobs ?? workersFor(notes), notes.length)
  if (count < 2 || !existsSync(entry)) return
  const {Tinypool} = await import('tinypool')
  const pool = new Tinypool({
    filename: entry.href,
    minThreads: count,
    maxThreads: count,
    resourceLimits
  })
  return {
    count,
    async render(tasks) {
      const [port, line] = openLine(ask)
      try {
        return await pool.run({tasks, plan, line}, {transferList: [line.port]})
      } catch (error) {
        // The main thread may have more.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error
        return []
      } finally {
        port.close()
      }
    },
    stop: () => pool.destroy()
  }
}

function workersFor(notes: string[]): number {
  const bytes = notes.reduce((sum, note) => sum + bytesForPage + (statOf(note)?.size ?? 0), 0)
  return Math.min(Math.floor(bytes / bytesForWorker), availableParallelism(), mostWorkers)
}
