import type {VFile} from 'vfile'

/** What the files round a note say of it. Only a host with a file system can know. */
export interface Surroundings {
  /** The YAML of the note's folders in a Quarto project, the strongest first. */
  folders: string[]
  /** The same for the project itself. */
  project: string[]
  /** None, if a mistake in the project's files keeps them from being known. */
  profiles: string[] | undefined
  /** The text of a file that the note names. */
  read(name: string): string | undefined
  /** The `_extension.yml` of a Quarto extension. */
  readExtension(name: string): string | undefined
}

declare module 'vfile' {
  interface DataMap {
    /** The YAML of a Quarto project and its folders, from the nearest out. */
    projectMatter: string[]
  }
}

export const surroundings = new WeakMap<VFile, Surroundings>()
