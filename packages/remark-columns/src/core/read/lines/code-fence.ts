export interface CodeFence {
  /** The backticks or tildes. */
  sequence: string
  /** What follows them, trimmed. */
  info: string
}

export function readCodeFence(text: string): CodeFence | undefined {
  if (!text.startsWith('```') && !text.startsWith('~~~')) return
  const sequence = /^(?:`+|~+)/.exec(text)?.[0] as string
  const info = text.slice(sequence.length).trim()
  // With a backtick after it, it is inline code.
  if (sequence.startsWith('`') && info.includes('`')) return
  return {sequence, info}
}

export function closesCodeFence(text: string, {sequence}: CodeFence): boolean {
  return text.startsWith(sequence) && /^(?:`+|~+|\$+)[ \t]*$/.test(text)
}
