// A thread of `site/workers.ts`. It serves one run, and one order at a time.
import {withIo} from './io.js'
import {ParsedNotes} from './page/parsed-notes.js'
import {remembering} from './questions.js'
import {askOver, type Line} from './site/line.js'
import {type PageTask, type RenderedPage, renderSitePage, type SitePlan} from './site/site-page.js'

export interface Order {
  tasks: PageTask[]
  plan: SitePlan
  line: Line
}

let first: SitePlan | undefined
let current: Line
const ask = remembering((question) => askOver(current, question))
const parsedNotes = new ParsedNotes()

/** Gives nothing for a page that throws. The main thread then meets the error itself, in the order of the notes. */
export default async function render({
  tasks,
  plan,
  line
}: Order): Promise<Array<RenderedPage | undefined>> {
  // Processors are kept by the identity of their settings.
  first ??= plan
  current = line
  const same = first
  const pages: Array<RenderedPage | undefined> = []
  for (const task of tasks) {
    const page = withIo({cwd: plan.cwd}, () => renderSitePage(task, same, ask, parsedNotes))
    pages.push(await page.catch(() => undefined))
  }
  return pages
}
