/** A pattern that matches just this text, in JavaScript with any flags and in git's extended syntax. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
