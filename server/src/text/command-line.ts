/** A command as one line of text, and back. Versona runs no shell, so nothing is expanded. */
import { usageError } from '../host/errors';

const PART = /\s+|"([^"]*)"|'([^']*)'|[^\s"']+|["']/g;
const SHELL_OPERATOR = /^(?:&&?|\|\|?|;|<|\d?>.*)$/;

/** Quotes group words. A backslash is an ordinary character, as Windows paths need. */
export function splitCommandLine(line: string): string[] {
  const words: string[] = [];
  let isInWord = false;
  for (const [part, doubled, single] of line.matchAll(PART)) {
    if (part === '"' || part === "'")
      throw usageError('invalid-command', `The command lacks a closing ${part}.`);
    if (!isInWord && SHELL_OPERATOR.test(part)) {
      const message = `The command runs without a shell, so ${part} would not work. Put the steps in a script, and run that.`;
      throw usageError('invalid-command', message);
    }
    const isSpace = part.trim() === '';
    if (!isSpace) words.push((isInWord ? (words.pop() ?? '') : '') + (doubled ?? single ?? part));
    isInWord = !isSpace;
  }
  return words;
}

/** The line that `splitCommandLine` reads back as the same words. */
export function joinCommandLine(words: readonly string[]): string {
  return words.map(quoted).join(' ');
}

function quoted(word: string): string {
  if (/^[\p{L}\d_@%+=:,./\\-]+$/u.test(word)) return word;
  return word.includes("'") && !word.includes('"') ? `"${word}"` : `'${word.replaceAll("'", `'"'"'`)}'`;
}

/** A Versona command that is safe to paste into a POSIX shell, whatever a repository's files put into it. */
export function commandLine(...words: readonly string[]): string {
  return ['versona', ...words.map(shellWord)].join(' ');
}

function shellWord(word: string): string {
  return /^[\p{L}\d_@%+=:,./-]+$/u.test(word)
    ? word
    : `'${word.replace(/\p{Cc}/gu, ' ').replaceAll("'", "'\\''")}'`;
}
