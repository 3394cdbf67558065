import {Session} from 'node:inspector/promises'

export const profileHeads = ['Our code', 'The host', 'Garbage collection', 'Busiest function']

/** Where the samples of a CPU profile of `work` lie, as the cells under `profileHeads`. */
export async function profile(work) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.start')
  work()
  const {nodes} = (await session.post('Profiler.stop')).profile
  session.disconnect()

  const hitsWhere = (test) =>
    nodes.reduce((sum, {callFrame, hitCount}) => sum + (test(callFrame) ? hitCount : 0), 0)
  const share = (hits) => `${Math.round((100 * hits) / hitsWhere(() => true))}%`
  const [name, hits] = busiest(nodes)
  return [
    share(hitsWhere(({url}) => /-columns\/dist\//.test(url))),
    share(hitsWhere(({url}) => url.includes('/node_modules/'))),
    share(hitsWhere(({functionName}) => functionName === '(garbage collector)')),
    `${name}, ${share(hits)}`
  ]
}

/** A profile has a node for each path of calls, so one function has many. */
function busiest(nodes) {
  const hitsByName = new Map()
  for (const {callFrame, hitCount} of nodes) {
    const {functionName, url} = callFrame
    const owner = url.match(/.*\/(?:node_modules|packages)\/([^/]+)/)?.[1]
    if (!owner) continue
    const name = `\`${functionName || '(anonymous)'}\` in ${owner}`
    hitsByName.set(name, (hitsByName.get(name) ?? 0) + hitCount)
  }
  return [...hitsByName].sort(([, left], [, right]) => right - left)[0]
}
