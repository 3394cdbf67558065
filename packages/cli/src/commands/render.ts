import {basename, dirname, join, resolve} from 'node:path'
import {VFile} from 'vfile'
import {parseArguments} from '../arguments.js'
import {Failure, report} from '../failure.js'
import {statOf} from '../files/paths.js'
import {findPublicNotes} from '../files/public.js'
import {readNote, stdin} from '../files/read.js'
import {attempt, printMessages} from '../messages.js'
import {type FragmentTest, pageName, pagePaths} from '../output/single-pages.js'
import {stamped} from '../output/stamp.js'
import {writeText} from '../output/write.js'
import {renderPage} from '../page/render-page.js'
import {rebaseSources} from '../page/urls.js'
import {buildSite} from '../site/build.js'

export async function render(args: string[]): Promise<number> {
  const {values, positionals} = parseArguments(args, {
    output: {type: 'string', short: 'o'},
    fragment: {type: 'boolean'}
  })
  const {fragment = false} = values
  const output = values.output === '-' ? undefined : values.output
  if (positionals.length === 0 && process.stdin.isTTY) {
    throw Failure.ofUse('name a file to render, or pipe Markdown in')
  }
  if (positionals.some((input) => statOf(input)?.isDirectory())) {
    if (!output) throw Failure.ofUse('to render a folder, say where to with -o')
    return buildSite(positionals, output, fragment)
  }
  return renderFiles(positionals.length > 0 ? positionals : [stdin], output, fragment)
}

async function renderFiles(
  inputs: string[],
  output: string | undefined,
  isFragment: boolean
): Promise<number> {
  const {notes, failures} = findPublicNotes(inputs)
  // Reading comes first, as a note may be needed to tell whose the file in its page's place is.
  const files = new Map<string, VFile>()
  for (const note of notes) {
    try {
      files.set(note, (await readNote(note)).file)
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      failures.push(error)
    }
  }

  const pageNames = new Map<string, string>()
  const isFragmentOf: FragmentTest = (text, note, path) => {
    const file = files.get(note)
    // A copy keeps the warnings from being given twice.
    return file !== undefined && text === htmlOf(new VFile({...file, messages: []}), path)
  }
  const paths = output ? pagePaths(notes, output, isFragment ? isFragmentOf : undefined) : []
  for (const [index, note] of notes.entries()) {
    const path = paths[index]
    if (path && path !== output) pageNames.set(resolve(note), basename(path))
  }

  let exitCode = Math.max(0, ...failures.map(report))
  for (const [index, note] of notes.entries()) {
    const file = files.get(note)
    if (file) exitCode = Math.max(exitCode, await renderOne(file, paths[index]).catch(report))
  }
  return exitCode

  async function renderOne(file: VFile, path: string | undefined): Promise<number> {
    const html = htmlOf(file, path)
    printMessages(file)
    if (html === undefined) return 1
    if (path) await writeText(path, stamped(html))
    else process.stdout.write(isFragment ? html : stamped(html))
    return 0
  }

  function htmlOf(file: VFile, path: string | undefined): string | undefined {
    return attempt(file, () =>
      renderPage(file, {
        isFragment,
        pathFor: (note) => join(dirname(note), pageNames.get(note) ?? pageName(basename(note))),
        finish: (tree) =>
          path && rebaseSources(tree, resolve(file.dirname ?? ''), dirname(resolve(path)))
      })
    )
  }
}
