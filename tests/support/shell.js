import {exec, execFile} from 'node:child_process'
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {promisify} from 'node:util'

// What npm and vitest set for this run would change how another project installs and builds.
const isOurs =
  /^(?:npm_(?:config_(?:loglevel|local_prefix)|package|lifecycle)|VITEST|NODE_ENV$|NODE_PATH$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|INIT_CWD$)/
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs.test(name))),
  ASTRO_TELEMETRY_DISABLED: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CI: '1',
  NO_COLOR: '1'
}

export function attempt(command, cwd, moreEnv) {
  return new Promise((resolve) => {
    exec(command, {cwd, env: {...env, ...moreEnv}, maxBuffer: 1e8}, (error, stdout, stderr) =>
      resolve({failed: Boolean(error), stdout, output: stdout + stderr})
    )
  })
}

/** Throws all that a failed command printed. */
export async function shell(command, cwd, moreEnv) {
  const result = await attempt(command, cwd, moreEnv)
  if (result.failed) throw new Error(`${command} failed:\n${result.output}`)
  return result
}

/** npm can wait for ever on a download that has stalled. What it has fetched is cached for the next try. */
export async function npmInstall(cwd, specifiers = [], triesLeft = 2) {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error']
  const options = {cwd, env, maxBuffer: 1e8, timeout: 360_000, killSignal: 'SIGKILL'}
  try {
    await promisify(execFile)('npm', ['install', ...flags, ...specifiers], options)
  } catch (error) {
    if (!error.killed || triesLeft === 0) throw error
    rmSync(join(cwd, 'node_modules'), {recursive: true, force: true})
    await npmInstall(cwd, specifiers, triesLeft - 1)
  }
}
