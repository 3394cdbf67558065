import type {Position} from 'unist'
import type {VFile} from 'vfile'

export function warn(
  file: VFile,
  ruleId: string,
  reason: string,
  place: Position | undefined
): void {
  file.message(reason, {place, ruleId, source: 'markdown-columns'})
}
