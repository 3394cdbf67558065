// Before 0.11, Sätteri does not tell a plugin which features are on. Its tree of the note shows that.

import type {Features} from 'satteri'
import {isMdx, type Note, type Site, type Tree, tryParse} from './host.js'

const defaults = {
  gfm: true,
  frontmatter: true,
  smartPunctuation: false,
  directive: false,
  math: false,
  headingAttributes: false,
  superscript: false,
  subscript: false,
  wikilinks: false
}

/** The features that give this tree, and are otherwise those of the site's config. */
export function inferFeatures(root: Tree, note: Note, site: Site): Features {
  const likely: Features = {...defaults, ...site.features?.()}
  const wanted = outlineOf(root)
  const outline = outlineWith(likely)
  if (outline === wanted) return likely

  const candidates = [likely]
  for (const name of Object.keys(defaults) as Array<keyof typeof defaults>) {
    const switched = {[name]: !likely[name]}
    if (outlineWith({...likely, ...switched}) !== outline)
      candidates.push(...candidates.map((features) => ({...features, ...switched})))
  }
  const found = candidates.find((features) => outlineWith(features) === wanted)
  if (found || site.features) return found ?? likely
  throw new Error(
    'astro-columns: cannot tell which features Sätteri has on. Put our `mdastPlugins` first, or update Sätteri to 0.11'
  )

  function outlineWith(features: Features): string | undefined {
    const tree = tryParse(site.satteri, note.source, isMdx(note), features)
    return tree && outlineOf(tree)
  }
}

function outlineOf({type, value, children = []}: Tree): string {
  return `${type}(${value ?? children.map(outlineOf)})`
}
