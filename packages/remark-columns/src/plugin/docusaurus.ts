import type {Processor} from 'unified'

interface LoaderOptions {
  markdownConfig?: object
  admonitions?: boolean | {keywords?: string[]; extendDefaults?: boolean}
}

const builtIn = 'note tip info warning danger caution important success secondary'.split(' ')

/**
 * The directives that are admonitions of Docusaurus, if the processor is one of its own. Docusaurus
 * gives MDX all the options of its loader, and MDX hands them on to its plugins.
 */
export function docusaurusAdmonitions({attachers}: Processor): string[] {
  const {admonitions} =
    attachers
      .map(([, options]) => options as LoaderOptions | undefined)
      .find((options) => options?.markdownConfig) ?? {}
  if (!admonitions) return []
  const {keywords = builtIn, extendDefaults = true} = admonitions === true ? {} : admonitions
  return extendDefaults ? [...builtIn, ...keywords] : keywords
}
