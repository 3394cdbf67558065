import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {get} from 'node:http'
import {onTestFinished} from 'vitest'
import {bin} from './cli.js'

/** A preview that lasts for one test. */
export async function startPreview(args, cwd) {
  const child = spawn(process.execPath, [bin, 'preview', ...args], {cwd})
  onTestFinished(() => child.kill())
  const port = /127\.0\.0\.1:(\d+)/.exec(await once(child.stdout, 'data'))[1]
  const request = (path) => new Promise((resolve) => get({host: '127.0.0.1', port, path}, resolve))
  return {
    statusOf: async (path) => (await request(path)).resume().statusCode,
    textOf: async (path = '/') => (await (await request(path)).toArray()).join(''),
    /** Makes a change, and waits until pages are told to reload. */
    async reloadAfter(change) {
      const events = await request('/.reload')
      change()
      await once(events, 'data')
      events.destroy()
    }
  }
}
