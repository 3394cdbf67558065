import {Failure} from '../failure.js'
import {readNote} from '../files/read.js'
import {ParsedNotes} from '../page/parsed-notes.js'
import {type Ask, askerOf, remembering} from '../questions.js'
import {PageCache} from './page-cache.js'
import {
  type PageTask,
  type RenderedPage,
  renderSitePage,
  type SitePlan,
  type SiteSurroundings
} from './site-page.js'
import {startWorkers, type Workers} from './workers.js'

// Enough that one slow page holds up no worker. Finished pages wait in memory for their turn.
const pagesAheadPerWorker = 32
// Each message to a thread has a cost of its own.
const pagesPerOrder = 8

interface Options {
  plan: SitePlan
  files: SiteSurroundings
  /** The page of each note, in the order in which they will be asked for. */
  pages: Map<string, string>
  /** Gives a file its place in the site, which depends on what earlier pages have claimed. */
  claim(source: string): string | undefined
  jobs: number | undefined
  usesCache: boolean
}

interface Made extends RenderedPage {
  key: string
  /** Whether an earlier run has written it. */
  isSkipped?: boolean
}

/** Gets each page of a site from the last run, from a worker, or else by rendering it. */
export class PageMaker {
  readonly #options: Options
  readonly #ask: Ask
  readonly #cache: PageCache
  readonly #parsedNotes = new ParsedNotes()
  /** The key in the cache of each note whose page is up to date. */
  readonly #current = new Map<string, string>()
  readonly #ahead = new Map<string, Promise<Made | undefined>>()
  #waiting: string[] = []
  #workers: Workers | undefined

  constructor(options: Options) {
    this.#options = options
    this.#ask = remembering(askerOf(options.files))
    this.#cache = new PageCache(options.plan, options.usesCache)
  }

  async start(): Promise<void> {
    const {pages, jobs, plan} = this.#options
    for (const [note, page] of this.#cache.isEmpty ? [] : pages) {
      const task = await this.#taskOf(note).catch(reportLater)
      const key = task && this.#cache.keyOf(task)
      if (key && this.#cache.isCurrent(key, page, this.#ask)) this.#current.set(note, key)
    }
    this.#waiting = [...pages.keys()].filter((note) => !this.#current.has(note))
    this.#workers = await startWorkers(this.#waiting, jobs, plan, this.#ask)
  }

  /** Claims the files that the page links to, so each note must have its turn. */
  async make(note: string, page: string): Promise<Omit<Made, 'key'>> {
    this.#sendAhead()
    const sent = this.#ahead.get(note)
    this.#ahead.delete(note)
    let made = this.#recall(note, page) ?? (await sent) ?? (await this.#render(note))
    const {links} = made.summary
    const sources = new Set(links.map(({source}) => source))
    const places = new Map(Array.from(sources, (source) => [source, this.#options.claim(source)]))
    if (links.some(({source, place}) => places.get(source) !== place))
      made = await this.#render(note, places)
    if (made.isSkipped) this.#cache.keepRecalled(made.key)
    else if (made.html !== undefined) this.#cache.keep(made.key, made.html, made.summary)
    return made
  }

  async stop(): Promise<void> {
    await Promise.all([this.#workers?.stop(), this.#cache.save()])
  }

  #recall(note: string, page: string): Made | undefined {
    const key = this.#current.get(note)
    const recalled = key && this.#cache.recall(key, page)
    return recalled ? {...recalled, key, isSkipped: true} : undefined
  }

  #sendAhead(): void {
    const workers = this.#workers
    while (workers && this.#ahead.size < workers.count * pagesAheadPerWorker) {
      const share = Math.ceil(this.#waiting.length / workers.count)
      if (share === 0) return
      const notes = this.#waiting.splice(0, Math.min(share, pagesPerOrder))
      const all = this.#send(notes, workers)
      for (const note of notes) {
        const sent = all.then((made) => made.get(note))
        // An error is thrown when the note has its turn, which it may never have.
        sent.catch(() => undefined)
        this.#ahead.set(note, sent)
      }
    }
  }

  async #send(notes: string[], workers: Workers): Promise<Map<string, Made | undefined>> {
    const read = await Promise.all(notes.map((note) => this.#taskOf(note).catch(reportLater)))
    const tasks = read.filter((task) => task !== undefined)
    const pages = await workers.render(tasks)
    return new Map(
      tasks.map((task, index) => [
        task.note,
        pages[index] && {...pages[index], key: this.#cache.keyOf(task)}
      ])
    )
  }

  async #render(note: string, places?: PageTask['places']): Promise<Made> {
    const task = {...(await this.#taskOf(note)), ...(places && {places})}
    const {plan} = this.#options
    const {html, summary} = await renderSitePage(task, plan, this.#ask, this.#parsedNotes)
    // A copy, as from a worker. Its names are slices, which would keep the note in memory.
    return {html, summary: structuredClone(summary), key: this.#cache.keyOf(task)}
  }

  async #taskOf(note: string): Promise<PageTask> {
    return {note, page: this.#options.pages.get(note) as string, text: (await readNote(note)).text}
  }
}

/** A note that cannot be read is tried again in its turn. */
function reportLater(error: unknown): undefined {
  if (!(error instanceof Failure)) throw error
}
