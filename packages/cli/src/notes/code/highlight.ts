import type {ElementContent, Properties, RootContent} from 'hast'
import {createLowlight} from 'lowlight'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {aliases, grammars} from './languages.js'

// Some grammars take quadratic time on a long line, and code past these sizes is mostly data.
const maxLength = 50_000
const maxLineLength = 2000

let lowlight: ReturnType<typeof createLowlight> | undefined

/** Marks the tokens of code that names a language we know. */
export function highlightCode(tree: Root): void {
  visit(tree, 'code', (node) => {
    const {data, lang, value} = node
    if (!lang || !value || data?.hName || data?.hChildren || isTooLong(value)) return
    lowlight ??= createHighlighter()
    const language = lang.toLowerCase()
    if (!lowlight.registered(language)) return
    // remark-rehype ends plain code with a line ending too.
    const tokens = flatten(lowlight.highlight(language, `${value}\n`).children)
    // A grammar that fails gives nothing back.
    if (tokens.length > 0) node.data = {...data, hChildren: tokens}
  })
}

function createHighlighter(): ReturnType<typeof createLowlight> {
  const highlighter = createLowlight(grammars)
  highlighter.registerAlias(aliases)
  return highlighter
}

function isTooLong(code: string): boolean {
  return code.length > maxLength || code.split('\n').some((line) => line.length > maxLineLength)
}

/** Keeps each text's innermost span: colours mix with the parent's, so nested ones lose contrast. */
function flatten(nodes: RootContent[], properties?: Properties): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === 'element') {
      const isToken = String(node.properties.className).startsWith('hljs-')
      return flatten(node.children, isToken ? node.properties : undefined)
    }
    if (node.type !== 'text') return []
    if (!properties) return [node]
    return [{type: 'element', tagName: 'span', properties: {...properties}, children: [node]}]
  })
}
