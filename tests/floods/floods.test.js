import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root, runNode} from '../support/cli.js'

test.each(['--unified', '--satteri'])(
  'with %s and a 512 MB heap, every flood ends in a page or in a limit with its line',
  (engine) => {
    const {status, stdout} = runNode([
      '--max-old-space-size=512',
      join(root, 'bench/run-floods.js'),
      engine
    ])
    expect(status).toBe(0)
    const results = JSON.parse(stdout)
    expect(results.length).toBeGreaterThan(250)
    expect(results.filter(({outcome}) => !/^(?:page|too-)/.test(outcome))).toEqual([])
    const limited = results.filter(
      ({name}) => /past the limit|piped/.test(name) && !name.startsWith('groups')
    )
    expect(limited.filter(({outcome}) => outcome === 'page')).toEqual([])
  }
)
