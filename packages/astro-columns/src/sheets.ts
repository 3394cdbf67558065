import type {Options} from 'remark-columns'

/** The parts of the style sheet that a site with these options can need, in the order of the cascade. */
export function sheetsFor({admonitions, anyBlock, syntaxes}: Options): string[] {
  const needs = {
    admonitions,
    'copy-button': hasCopyButton({admonitions}),
    'any-block': anyBlock,
    columns: true,
    reflow: syntaxes?.includes('reflow') ?? true
  }
  return Object.entries(needs).flatMap(([name, isNeeded]) => (isNeeded ? `sheets/${name}.css` : []))
}

export function hasCopyButton({admonitions}: Options): boolean {
  return typeof admonitions === 'object' && Boolean(admonitions?.copyButton)
}
