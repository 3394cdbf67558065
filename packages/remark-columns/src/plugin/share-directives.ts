// AnyBlock and a theme's plugin may both have a `:::note`, and only running the plugins shows whose it
// is. So they get the note as they would without us. If they leave such a directive unrendered, the
// note is read again with that name as ours, and they run once more.

import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {DirectiveOffer} from '../model/tree/directive-offer.js'
import {muteDocusaurus} from './docusaurus.js'

type RendersDirective = (name: string) => boolean
type Done = (error?: unknown, result?: Root, file?: VFile) => void
type Run = (tree: Root, file?: VFile | Done, done?: Done) => Promise<Root | undefined> | undefined

interface DirectiveSharing {
  /** To be called by the parser, with the function that reads the note. */
  parse(file: VFile | undefined, read: (isHosts: RendersDirective, isRepeat: boolean) => Root): Root
  /** Holds back what cannot be undone, such as a printed warning, until the tree is known to be final. */
  whenFinal(tree: Root, action: () => void): void
}

/** Leaves a container directive that we could render to any plugin of the processor that renders it. */
export function shareDirectives(processor: Processor): DirectiveSharing {
  // In `processor.run(processor.parse(text))`, `run` is looked up before we are attached. So where
  // unified shows the pipeline behind it, which it does from version 11, we stand in front of that.
  const runner = (processor.transformers ?? processor) as {run: Run}
  const run = runner.run.bind(runner)
  /** For each tree that has such directives: gives a new file with its text. */
  const sources = new WeakMap<Root, () => VFile>()
  const heldBack = new WeakMap<Root, Array<() => void>>()
  /** While we have a note parsed again. */
  let repeat: {isHosts: RendersDirective | undefined} | undefined

  runner.run = (tree, file, done) => {
    if (!sources.has(tree)) return run(tree, file, done)
    if (typeof file === 'function') return runOffering(tree, undefined, file)
    if (done) return runOffering(tree, file, done)
    return new Promise((resolve, reject) => {
      runOffering(tree, file, (error, result) => (error ? reject(error) : resolve(result)))
    })
  }

  return {
    parse(file, read) {
      if (repeat?.isHosts || !file) return read(repeat?.isHosts ?? (() => false), Boolean(repeat))
      const value = String(file)
      let isShared = false
      const answering = (answer: boolean) => () => {
        isShared = true
        return answer
      }
      let tree: Root
      try {
        tree = read(answering(false), Boolean(repeat))
      } catch (error) {
        if (!isShared) throw error
        // What our steps cannot read may still be right for its owner.
        tree = read(answering(true), Boolean(repeat))
      }
      if (isShared)
        sources.set(tree, () =>
          Object.create(file, {value: {value, writable: true}, messages: {value: []}})
        )
      return tree
    },
    whenFinal(tree, action) {
      if (!heldBack.get(tree)?.push(action)) action()
    }
  }

  function runOffering(tree: Root, file: VFile | undefined, done: Done): undefined {
    const source = sources.get(tree) as () => VFile
    sources.delete(tree)
    const names = new Set<string>()
    let offered: Root | undefined
    try {
      // A program may have changed the tree since it was parsed, and a new reading would undo that.
      if (JSON.stringify(tree) === JSON.stringify(reparse(source(), undefined)))
        offered = reparse(source(), (name) => Boolean(names.add(name)))
    } catch {
      // Only our steps can read it.
    }
    if (!offered) return run(tree, file, done) as undefined

    const offer = new DirectiveOffer(replaceContent(tree, offered), [file?.data, file?.messages])
    const isRehearsal = muteDocusaurus(file)
    const actions: Array<() => void> = []
    heldBack.set(tree, actions)
    run(tree, file, (error, result, ownFile) => {
      heldBack.delete(tree)
      const rendered = offer.renderedIn(tree, result)
      const isFinal = !isRehearsal && [...names].every((name) => rendered.has(name))
      try {
        if (isFinal) for (const action of actions) action()
        else
          replaceContent(
            tree,
            reparse(source(), (name) => rendered.has(name))
          )
      } catch (error) {
        return done(error)
      }
      if (isFinal) return done(error, result, ownFile)
      offer.restoreData()
      run(tree, file, done)
    })
  }

  function reparse(file: VFile, isHosts: RendersDirective | undefined): Root {
    repeat = {isHosts}
    try {
      return (processor.parser ?? processor.Parser)?.(String(file), file) as Root
    } finally {
      repeat = undefined
    }
  }
}

/** In place, as programs go on to use the tree that they passed. */
function replaceContent(tree: Root, content: Root): Root {
  delete tree.data
  return Object.assign(tree, content)
}
