import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import columns from 'astro-columns'

export default defineConfig({
  integrations: [mdx(), columns({admonitions: true, anyBlock: true})]
})
