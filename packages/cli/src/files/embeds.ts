import {isDraft} from './drafts.js'
import {isServable, targetOf} from './paths.js'
import type {Vault} from './vault.js'

/** Which notes a page that is in no site may show. `host` is its own note, unless that is stdin. */
export function embedRule(
  host: string | undefined,
  vault: Vault,
  hasDrafts: boolean
): (note: string) => boolean {
  return (note) =>
    (host !== undefined && targetOf(note) === targetOf(host)) ||
    (isServable(note, vault.root) && (hasDrafts || !isDraft(note)))
}
