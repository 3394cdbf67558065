import {basename, dirname, join, resolve} from 'node:path'
import {VFile} from 'vfile'
import {parseArguments} from '../arguments.js'
import {Failure, report} from '../failure.js'
import {embedRule} from '../files/embeds.js'
import {identityOf, statOf} from '../files/paths.js'
import {findPublicNotes} from '../files/public.js'
import {readNote, stdin} from '../files/read.js'
import {Vault} from '../files/vault.js'
import {draftsLeftOut, printMessages} from '../messages.js'
import {attemptPage, type RunSettings} from '../output/html.js'
import {draftPagePaths, type FragmentTest, pageName, pagePaths} from '../output/single-pages.js'
import {stamped} from '../output/stamp.js'
import {draftPageAt, withdraw} from '../output/withdraw.js'
import {writeText} from '../output/write.js'
import {rebaseSources} from '../page/urls.js'
import {buildSite} from '../site/build.js'
import {pageFlags, readSettings} from './page-flags.js'

export async function render(args: string[]): Promise<number> {
  const given = parseArguments(args, {
    ...pageFlags,
    output: {type: 'string', short: 'o'},
    fragment: {type: 'boolean'}
  })
  const {values, positionals} = given
  const {fragment = false} = values
  if (fragment && values.css) throw Failure.ofUse('--css does not go with --fragment')
  const settings = await readSettings(given)
  const output = values.output === '-' ? undefined : values.output
  if (positionals.length === 0 && process.stdin.isTTY) {
    throw Failure.ofUse('name a file to render, or pipe Markdown in')
  }
  if (positionals.some((input) => statOf(input)?.isDirectory())) {
    if (!output) throw Failure.ofUse('to render a folder, say where to with -o')
    return buildSite(positionals, output, fragment, settings)
  }
  return renderFiles(positionals.length > 0 ? positionals : [stdin], output, fragment, settings)
}

async function renderFiles(
  inputs: string[],
  output: string | undefined,
  isFragment: boolean,
  settings: RunSettings
): Promise<number> {
  const found = findPublicNotes(inputs, settings.hasDrafts)
  const {notes, drafts, failures} = found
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
  const paths = output ? pagePaths(found, output, isFragment ? isFragmentOf : undefined) : []
  for (const [index, note] of notes.entries()) {
    const path = paths[index]
    if (path && path !== output) pageNames.set(resolve(note), basename(path))
  }

  let exitCode = Math.max(0, ...failures.map(report))
  for (const [index, note] of notes.entries()) {
    const file = files.get(note)
    if (file) exitCode = Math.max(exitCode, await renderOne(file, paths[index]).catch(report))
  }
  if (drafts.length > 0) {
    if (output) withdrawDrafts(output)
    console.error(draftsLeftOut(drafts.length))
  }
  return exitCode

  function withdrawDrafts(folder: string): void {
    const current = new Set(paths.map(identityOf))
    for (const path of draftPagePaths(found, folder)) {
      const page = current.has(identityOf(path)) ? undefined : draftPageAt(path)
      try {
        if (page) withdraw(page, folder, console.error)
      } catch (error) {
        exitCode = report(error)
      }
    }
  }

  async function renderOne(file: VFile, path: string | undefined): Promise<number> {
    const html = htmlOf(file, path)
    printMessages(file)
    if (html === undefined) return 1
    if (path) await writeText(path, stamped(html))
    else process.stdout.write(isFragment ? html : stamped(html))
    return 0
  }

  function htmlOf(file: VFile, path: string | undefined): string | undefined {
    const vault = Vault.around(resolve(file.dirname ?? ''))
    return attemptPage(file, {
      settings,
      mayEmbed: embedRule(file.path, vault, settings.hasDrafts),
      isFragment,
      pathFor: (note) => join(dirname(note), pageNames.get(note) ?? pageName(basename(note))),
      finish: (tree) =>
        path && rebaseSources(tree, resolve(file.dirname ?? ''), dirname(resolve(path)))
    })
  }
}
