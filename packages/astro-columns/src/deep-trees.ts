// Sätteri takes a new tree of at most 128 levels, and 64 regions have as many. So the levels below a
// cut are put in by further plugins, each in the place of a stub.

const levelsAtOnce = 100
const stubText = 'astro-columns: deeper levels'

interface Tree {
  type: string
  value?: unknown
  children?: Tree[]
}

export function depthOf({children = []}: Tree): number {
  return 1 + children.reduce((most, child) => Math.max(most, depthOf(child)), 0)
}

/** Hands over a tree of up to `depth` levels. Its stubs are nodes of the type `stubType`. */
export class Installments {
  readonly #rest: Tree[] = []
  readonly #stubType: string
  readonly #count: number

  constructor(stubType: 'html' | 'comment', depth: number) {
    this.#stubType = stubType
    this.#count = Math.floor(depth / levelsAtOnce)
  }

  /** The plugins that must follow the one that puts in the first installment. */
  get plugins(): object[] {
    const fill = ({value}: Tree): Tree | undefined => {
      const [text, index] = String(value).split(' #')
      const tree = text === stubText ? this.#rest[Number(index)] : undefined
      return tree && this.first(tree)
    }
    return Array.from({length: this.#count}, () => ({name: stubText, [this.#stubType]: fill}))
  }

  first<Node extends Tree>(tree: Node, level = 0): Node {
    // What is frozen is Sätteri's own, and is passed by reference.
    if (this.#count === 0 || !tree.children || Object.isFrozen(tree)) return tree
    if (level === levelsAtOnce)
      return {type: this.#stubType, value: `${stubText} #${this.#rest.push(tree) - 1}`} as Node
    return {...tree, children: tree.children.map((child) => this.first(child, level + 1))}
  }
}
