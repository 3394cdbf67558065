// Quartz's core is not on npm. This runs its published transformers as that does, with the options and
// the order of its default configuration.
import {createRequire} from 'node:module'
import {Description} from '@quartz-community/description'
import {GitHubFlavoredMarkdown} from '@quartz-community/github-flavored-markdown'
import {Latex} from '@quartz-community/latex'
import {NoteProperties} from '@quartz-community/note-properties'
import {ObsidianFlavoredMarkdown} from '@quartz-community/obsidian-flavored-markdown'
import {SyntaxHighlighting} from '@quartz-community/syntax-highlighting'
import {TableOfContentsTransformer} from '@quartz-community/table-of-contents'
import quartzColumns from 'quartz-columns'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'

export const manifest = createRequire(import.meta.url)('quartz-columns/package.json')

/** `options` are ours, and `false` leaves us out. `obsidian` has those of obsidian-flavored-markdown. */
function transformersOf({options, obsidian, highlights, more = []} = {}) {
  const byOrder = [
    [5, NoteProperties()],
    [20, highlights && SyntaxHighlighting()],
    [30, GitHubFlavoredMarkdown()],
    [40, ObsidianFlavoredMarkdown({enableCheckbox: true, enableTweetEmbed: false, ...obsidian})],
    [50, TableOfContentsTransformer()],
    [70, Description()],
    [80, Latex({renderEngine: 'katex'})],
    [manifest.quartz.defaultOrder, options !== false && quartzColumns(options)],
    ...more
  ]
  return byOrder.sort(([left], [right]) => left - right).flatMap(([, plugin]) => plugin || [])
}

export async function renderOnQuartz(markdown, setup) {
  const context = {argv: {directory: '.'}, cfg: {configuration: {}}, allSlugs: [], allFiles: []}
  const transformers = transformersOf(setup)
  const plugins = (stage) => transformers.flatMap((plugin) => plugin[stage]?.(context) ?? [])
  const file = new VFile({path: 'note.md', value: markdown.trim(), data: {slug: 'note'}})
  for (const plugin of transformers)
    file.value = plugin.textTransform?.(context, String(file)) ?? file.value

  const reader = unified().use(remarkParse).use(plugins('markdownPlugins'))
  const mdast = await reader.run(reader.parse(file), file)
  // Quartz sends the tree from one worker to another between its two stages.
  const hast = await unified()
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(plugins('htmlPlugins'))
    .run(structuredClone(mdast), file)
  const html = unified().use(rehypeStringify).stringify(hast)
  return {
    mdast,
    hast,
    html,
    data: file.data,
    messages: file.messages.filter(({source}) => source === 'remark-columns')
  }
}
