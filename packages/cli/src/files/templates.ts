import {readFileSync} from 'node:fs'
import {join} from 'node:path'

/** The settings files, below `.obsidian`, of the core plugin Templates and of Templater. */
const settings = [
  {file: 'templates.json', key: 'folder'},
  {file: 'plugins/templater-obsidian/data.json', key: 'templates?_folder'}
]

/** The folders that a vault keeps its templates in. */
export function templateFoldersOf(vault: string): string[] {
  return settings
    .flatMap(({file, key}) => valuesIn(join(vault, '.obsidian', file), key))
    .map((folder) => folder.trim().replaceAll('\\', '/'))
    .filter((folder) => !/^[./]*$/.test(folder))
    .map((folder) => join(vault, folder))
}

/** The file is not parsed as a whole, as a mistake elsewhere in it must not publish the folder. */
function valuesIn(path: string, key: string): string[] {
  try {
    const entry = new RegExp(`"${key}"\\s*:\\s*("(?:[^"\\\\\\n]|\\\\.)*")`, 'g')
    const matches = readFileSync(path, 'utf8').matchAll(entry)
    return Array.from(matches, ([, value = '']) => JSON.parse(value) as string)
  } catch {
    return []
  }
}
