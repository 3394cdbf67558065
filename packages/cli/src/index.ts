import manifest from '../package.json' with {type: 'json'}
import {Failure, report} from './failure.js'

/** Takes the arguments after its name, and gives the exit code. */
type Command = (args: string[]) => Promise<number>

// Each is loaded when it is needed, so that `check` does not wait for the renderer.
const commands = new Map<string, () => Promise<Command>>([
  ['render', async () => (await import('./commands/render.js')).render],
  ['preview', async () => (await import('./commands/preview.js')).preview],
  ['check', async () => (await import('./commands/check.js')).check],
  ['fix', async () => (await import('./commands/fix.js')).fix],
  ['convert', async () => (await import('./commands/convert.js')).convert],
  ['insert', async () => (await import('./commands/insert.js')).insert]
])

const usage = async (): Promise<string> => (await import('./usage.js')).usage

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await main(process.argv.slice(2)).catch(report)

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  if (name === 'help' || flags.includes('--help') || flags.includes('-h')) {
    console.log(await usage())
    return 0
  }
  if (flags.includes('--version') || flags.includes('-v')) {
    console.log(manifest.version)
    return 0
  }
  if (name === undefined) {
    console.error(await usage())
    return 2
  }
  const command = commands.get(name)
  if (command) return (await command())(rest)
  throw Failure.ofUse(`unknown command \`${name}\`: expected ${[...commands.keys()].join(', ')}`)
}
