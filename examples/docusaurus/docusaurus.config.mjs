import rehypeColumns from 'rehype-columns'
import remarkColumns from 'remark-columns'

export default {
  title: 'The Spit',
  url: 'https://example.com',
  baseUrl: '/',
  favicon: 'favicon.svg',
  // `.md` is Markdown, and only `.mdx` is MDX.
  markdown: {format: 'detect'},
  presets: [
    [
      'classic',
      {
        docs: {
          routeBasePath: '/',
          remarkPlugins: [[remarkColumns, {admonitions: true, anyBlock: true, warnings: 'log'}]],
          rehypePlugins: [rehypeColumns]
        },
        blog: false
      }
    ]
  ],
  // This only makes the build faster.
  future: {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}}
}
