import type {Features} from 'satteri'
import {copyOf, isMdx, type Note, type Site, type Tree} from './host.js'
import {passOf} from './passes.js'

/** Runs the site's other mdast plugins on a new tree of a note, and gives what they make of it. */
export async function runOthersOn(
  tree: Tree,
  note: Note,
  features: Features,
  {satteri, otherPlugins}: Site
): Promise<Tree> {
  let result = tree
  const take = (root: Tree): Tree => {
    result = copyOf(root)
    return {type: 'root', children: []}
  }
  const mdastPlugins = [
    ...passOf('mdast', 'remark-columns', () => ({run: () => tree})),
    ...(otherPlugins?.() ?? []),
    ...passOf('mdast', 'remark-columns', () => ({run: take, depth: 0}))
  ]
  const {source, data, fileURL} = note
  const settings = {features, data, fileURL, mdastPlugins} as object
  await (isMdx(note) ? satteri.mdxToJs(source, settings) : satteri.markdownToHtml(source, settings))
  return result
}
