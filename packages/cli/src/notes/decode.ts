/** A part of a URL, or the text itself if it has a `%` that encodes nothing. */
export function decode(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
