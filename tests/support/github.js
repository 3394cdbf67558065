import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {json, text} from 'node:stream/consumers'
import {onTestFinished} from 'vitest'
import {root} from './cli.js'

/** Runs a script of examples/plugin-scores, as from the folder `cwd`. */
export async function npm(script, args, cwd, env) {
  const prefix = join(root, 'examples', 'plugin-scores')
  const child = spawn('npm', ['run', script, '--prefix', prefix, '--', ...args], {
    cwd,
    env: {...process.env, ...env}
  })
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close')
  ])
  return {stdout, stderr, status}
}

/** Stands in for GitHub, and gives its `[status, body]` answers in turn. */
export async function mockGitHub(answers) {
  const asked = []
  const server = createServer(async (request, response) => {
    asked.push(`${request.headers.authorization} ${(await json(request)).variables.name}`)
    const [status, body] = answers.shift() ?? [400, {message: 'No answer is left'}]
    response
      .writeHead(status, {'content-type': 'application/json', 'retry-after': '1'})
      .end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const env = {GITHUB_TOKEN: 'mock', GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`}
  return {asked, env}
}
