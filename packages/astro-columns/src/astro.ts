// What we use of Astro 5, 6 and 7. Its own types would tie this package to one of them.

export interface MdxRenderer {
  process(content: string, ...rest: unknown[]): Promise<{code: string}>
}

export interface Processor {
  name: string
  options: Partial<Record<`${'mdast' | 'hast' | 'remark' | 'rehype'}Plugins`, unknown[]>> & {
    features?: object
  }
  createMdxRenderer?(...settings: unknown[]): Promise<MdxRenderer>
}

export interface Config {
  root?: URL
  cacheDir: URL
  markdown: {processor?: Processor; gfm?: boolean; smartypants?: unknown}
}

export interface Setup {
  config: Config
  logger: {warn(text: string): void}
  injectScript(stage: 'page' | 'page-ssr', code: string): void
  updateConfig(config: object): unknown
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(setup: unknown): Promise<void>
    'astro:config:done'(): void
    'astro:build:start'(): void
  }
}
