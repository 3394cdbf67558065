// What we use of Astro 5, 6 and 7. Its own types would tie this package to one of them.

export interface MdxRenderer {
  process(content: string, path: string, frontmatter: object): unknown
}

export interface Processor {
  name: string
  options: Partial<Record<`${'mdast' | 'hast' | 'remark' | 'rehype'}Plugins`, unknown[]>>
  createMdxRenderer?(...settings: unknown[]): Promise<MdxRenderer>
}

export interface Setup {
  config: {
    markdown: {processor?: Processor}
    integrations: Array<{name: string}>
    cacheDir: URL
  }
  logger: {warn(text: string): void}
  injectScript(stage: 'page' | 'page-ssr', code: string): void
  updateConfig(config: object): unknown
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(setup: unknown): Promise<void>
    'astro:build:start'(): void
  }
}
