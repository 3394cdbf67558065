import {once} from 'node:events'
import {createServer} from 'node:http'
import type {AddressInfo} from 'node:net'
import {numberFlag, parseArguments} from '../arguments.js'
import {Failure} from '../failure.js'
import {statOf} from '../files/paths.js'
import {readNote, stdin} from '../files/read.js'
import {previewOf} from '../site/server.js'

const pollInterval = 150

export async function preview(args: string[]): Promise<number> {
  const {values, positionals} = parseArguments(args, {port: {type: 'string'}})
  const [note, ...others] = positionals
  if (!note || note === stdin || others.length > 0) throw Failure.ofUse('name one file to preview')
  const port = numberFlag('port', values.port, 0, 65_535) ?? 0
  await readNote(note)

  const {respond, served, reload} = previewOf(note)
  const server = createServer(respond).listen(port, '127.0.0.1')
  await once(server, 'listening').catch((error: unknown) => {
    throw Failure.ofSystem('listen on', `port ${port}`, error)
  })
  watch(served, reload)
  console.log(`Previewing ${note} at http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  await once(server, 'close')
  return 0
}

/** Polls, because editors save by renaming, and synced folders send no events. */
function watch(paths: Set<string>, onChange: () => void): void {
  const stamps = new Map<string, string>()
  const poll = (): void => {
    for (const path of paths) {
      const stats = statOf(path)
      const stamp = String([stats?.mtimeMs, stats?.size, stats?.ino])
      if ((stamps.get(path) ?? stamp) !== stamp) onChange()
      stamps.set(path, stamp)
    }
  }
  poll()
  setInterval(poll, pollInterval)
}
