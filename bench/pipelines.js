import {satteriColumns} from 'astro-columns/satteri'
import MarkdownIt from 'markdown-it'
import markdownItColumns from 'markdown-it-columns'
import rehypeColumns from 'rehype-columns'
import rehypeStringify from 'rehype-stringify'
import remarkColumns from 'remark-columns'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {markdownToHtml, markdownToMdast} from 'satteri'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'

function pipeline(remarkPlugins, rehypePlugins, html = {}) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkPlugins)
    .use(remarkRehype, html)
    .use(rehypePlugins)
    .use(rehypeStringify, html)
  return (markdown) => String(processor.processSync(markdown))
}

/** The least that a site would write to get columns from directives. */
function dataOf({name, attributes: {width}}) {
  return {hName: 'div', hProperties: {className: [`md-${name}`], style: width && `width:${width}`}}
}

function columnsVisitor() {
  return (tree) =>
    visit(tree, 'containerDirective', (node) => {
      node.data = dataOf(node)
    })
}

const satteri = (options) => (markdown) => markdownToHtml(markdown, options).html
export const everyOption = {admonitions: {copyButton: true}, anyBlock: true}

export const ours = pipeline([remarkColumns], [rehypeColumns])
export const oursWithAll = pipeline([[remarkColumns, everyOption]], [rehypeColumns])
export const directive = pipeline([remarkDirective, columnsVisitor], [])
export const noPlugin = pipeline([], [])

export const allOnSatteri = satteri(satteriColumns({...everyOption, warnings: 'file'}))
export const satteriAlone = satteri({})

const rawHtml = {allowDangerousHtml: true}
const features = {math: true}

/** The least that a plugin costs which needs the tree in JavaScript. */
function handedBack(markdown) {
  const tree = markdownToMdast(markdown, {features})
  const plugin = {name: 'hand-back', before: (root, context) => context.replaceNode(root, tree)}
  return markdownToHtml(markdown, {features, mdastPlugins: [plugin]}).html
}

/** Real notes have math and raw HTML. */
export const forNotes = {
  onSatteri: satteri({...satteriColumns({...everyOption, warnings: 'file'}), features}),
  byDefault: satteri({...satteriColumns({warnings: 'file'}), features}),
  handedBack,
  onUnified: pipeline([remarkMath, [remarkColumns, everyOption]], [rehypeColumns], rawHtml),
  directive: pipeline([remarkMath, remarkDirective, columnsVisitor], [], rawHtml),
  satteriAlone: satteri({features})
}

const markdownIt = new MarkdownIt({html: true})
markdownIt.use(markdownItColumns, {...everyOption, warnings: 'file'})
export const allOnMarkdownIt = (markdown) => markdownIt.render(markdown)
