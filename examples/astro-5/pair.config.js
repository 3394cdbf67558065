import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeColumns from 'rehype-columns'
import remarkColumns from 'remark-columns'

export default defineConfig({
  integrations: [mdx()],
  markdown: {
    remarkPlugins: [[remarkColumns, {admonitions: true, anyBlock: true, warnings: 'log'}]],
    rehypePlugins: [rehypeColumns]
  }
})
