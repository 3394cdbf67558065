import {readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {statOf} from './paths.js'

/** The YAML that a note inherits in a Quarto project, from the nearest folder out. With no project, none. */
export function projectMatterOf(note: string): string[] {
  const texts: string[] = []
  for (let folder = dirname(resolve(note)); folder !== dirname(folder); folder = dirname(folder)) {
    const project = textsOf(folder, '_quarto')
    texts.push(...textsOf(folder, '_metadata'), ...project)
    if (project.length > 0) return texts
  }
  return []
}

// A folder of notes asks for the same files again and again, and a preview must see them change.
const known = new Map<string, {texts: string[]; until: number}>()
const keptFor = 1000

function textsOf(folder: string, name: string): string[] {
  const path = join(folder, name)
  const entry = known.get(path)
  if (entry && entry.until > Date.now()) return entry.texts
  const files = [`${path}.yml`, `${path}.yaml`].filter((file) => statOf(file)?.isFile())
  const texts = files.map((file) => readFileSync(file, 'utf8'))
  known.set(path, {texts, until: Date.now() + keptFor})
  return texts
}
