import type {Icon} from '../icons/draw.js'

export interface Options {
  /** Whether to add a `<style>` to a document that needs one. On unless `false`. */
  injectStyles?: boolean | null | undefined
  /** More icons by name, as the `lucide` package exports them. */
  icons?: Readonly<Record<string, Icon>> | null | undefined
}

/** Options come from JSON and JavaScript configuration files, so nothing is taken on trust. */
export function readOptions(options: unknown): {
  injectStyles: boolean
  icons: Record<string, Icon>
} {
  const given = options ?? {}
  if (typeof given !== 'object' || Array.isArray(given)) fail('options must be an object')
  const {injectStyles, icons, ...rest} = given as Record<string, unknown>
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined)
    fail(`unknown option \`${unknown}\`: expected \`injectStyles\` or \`icons\``)
  const value = injectStyles ?? true
  if (typeof value !== 'boolean') fail('`injectStyles` must be true or false')
  return {injectStyles: value, icons: readIcons(icons ?? {})}
}

function readIcons(value: NonNullable<unknown>): Record<string, Icon> {
  if (typeof value !== 'object' || Array.isArray(value)) fail('`icons` must be an object')
  const isShape = (shape: unknown): boolean =>
    Array.isArray(shape) && typeof shape[0] === 'string' && typeof shape[1] === 'object'
  for (const [name, icon] of Object.entries(value)) {
    if (!Array.isArray(icon) || !icon.every(isShape))
      fail(`\`icons.${name}\` must be a list of shapes, such as [['path', {d: 'M4 12h16'}]]`)
  }
  return value as Record<string, Icon>
}

function fail(reason: string): never {
  throw new TypeError(`rehype-columns: ${reason}`)
}
