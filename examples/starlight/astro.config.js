import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import columns from 'astro-columns'

export default defineConfig({
  integrations: [starlight({title: 'The Spit'}), columns({admonitions: true, anyBlock: true})]
})
