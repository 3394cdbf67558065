import {parseArgs} from 'node:util'
import {writeFile} from 'atomically'
import {z} from 'zod'
import {readJson} from '../json-file.js'
import {main} from '../program.js'
import {type Miss, repositoryReader} from './github.js'
import {Journal} from './journal.js'
import {idsInLastFile, wronglyMissing} from './last-file.js'

const usage =
  'npm run collect -- community-plugins.json community-plugin-stats.json [-o metrics.json] [--allow-partial]'
const pluginList = z.array(z.object({id: z.string(), name: z.string(), repo: z.string()}))
const statsById = z.record(z.string(), z.object({downloads: z.number().nullish()}))

await main('collect', async () => {
  const {values, positionals} = parseArgs({
    options: {
      output: {type: 'string', short: 'o', default: 'metrics.json'},
      'allow-partial': {type: 'boolean'}
    },
    allowPositionals: true
  })
  const {output} = values
  const [listPath, statsPath] = positionals
  const token = process.env.GITHUB_TOKEN || process.env.GH_TOKEN
  if (!listPath || !statsPath) throw new Error(`give the two community files: ${usage}`)
  if (!token) throw new Error('set GITHUB_TOKEN to a GitHub token')
  const plugins = readJson(listPath, pluginList)
  const stats = new Map(Object.entries(readJson(statsPath, statsById)))
  const read = repositoryReader(token, process.env.GITHUB_API_URL)
  const last = idsInLastFile(output)
  const journal = new Journal(`${output}.partial`)
  const {settled} = journal
  if (settled.size > 0) console.error(`Resuming after ${settled.size} of ${plugins.length} plugins`)

  const misses = new Map<string, Miss['kind']>()
  for (const [index, {id, name, repo}] of plugins.entries()) {
    if (settled.get(id)?.isGone) misses.set(id, 'gone')
    if (settled.has(id) || misses.has(id)) continue
    const answer = await read(repo).catch((error: Error) => {
      throw new Error(`stopped at ${repo}, and a new run will resume there: ${error.message}`)
    })
    if ('reason' in answer) {
      console.error(`Skipped ${id} (${repo}): ${answer.reason}`)
      misses.set(id, answer.kind)
      if (answer.kind === 'gone') journal.add({id, isGone: true})
    } else {
      const totalDownloads = stats.get(id)?.downloads ?? 0
      journal.add({id, metrics: {id, name, ...answer, totalDownloads}})
    }
    if ((index + 1) % 100 === 0) console.error(`${index + 1} of ${plugins.length}`)
  }

  const result = [...new Set(plugins.map(({id}) => id))].flatMap(
    (id) => settled.get(id)?.metrics ?? []
  )
  if (result.length === 0) {
    journal.remove()
    throw new Error(`no plugin could be read, so ${output} is not written`)
  }
  const missing = values['allow-partial'] ? [] : wronglyMissing(misses, last)
  if (missing.length > 0) {
    for (const id of missing) journal.forget(id)
    throw new Error(
      `${missing.length} of ${plugins.length} plugins could not be read, so ${output} is not written. A new run asks for them again, and --allow-partial does without them`
    )
  }
  await writeFile(output, `${JSON.stringify(result, undefined, 2)}\n`)
  journal.remove()
  console.error(`Wrote ${result.length} of ${plugins.length} plugins to ${output}`)
})
