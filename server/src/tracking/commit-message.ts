/** What git makes of a message file, and which messages git writes itself. */
import type { Host } from '../host/host';

const DEFAULT_COMMENT_CHAR = '#';
/** Those that git picks from under `core.commentChar=auto`. */
const AUTO_COMMENT_CHARS = '#;@!$%^&|:';
const SCISSORS = /^(\S{1,16}) -{24} >8 -{24}$/m;
/** How git's status ends a message file, in any language: a line for a file after a tab, then a bare comment line. */
const STATUS_COMMENT = /^([^\s\w])\t\S.*\r?\n\1\s*$(?![^])/m;

const GIT_SUBJECTS = [
  /^Merge (?:(?:remote-tracking )?branch(?:es)?|tags?|commits?) ['"]/,
  /^Merge pull request #\d+ from /,
  /^Merge [\da-f]{7,64} into [\da-f]{7,64}$/,
  /^Merge (?:[a-z+]+:\/\/|[\w.-]+[:@])\S+(?: into \S+)?$/,
  /^(?:Revert|Reapply) ".*"$/,
  /^(?:fixup|squash|amend)! \S/,
  /^Squashed commit of the following:$/,
];

/** The repository's `core.commentChar`, which may be `auto`. */
export async function commentCharOf(host: Host): Promise<string> {
  const git = await host.git();
  // The whole section, as the setting has two names, of which the later wins.
  const settings = await git?.run(['config', '--get-regexp', '^core\\.']).catch(() => undefined);
  const values = [...(settings ?? '').matchAll(/^core\.comment(?:char|string) (.+)$/gm)];
  return values.at(-1)?.[1] ?? DEFAULT_COMMENT_CHAR;
}

/** False where no line starts with punctuation, which spares asking git for its comment character. */
export function mayHaveComments(text: string): boolean {
  return /^[^\sA-Za-z\d]/m.test(text);
}

/** The comment character that git itself has used in the file, which spares asking git for it. */
export function shownCommentChar(text: string): string | undefined {
  return SCISSORS.exec(text)?.[1] ?? STATUS_COMMENT.exec(text)?.[1];
}

/** Below the scissors line, `git commit --verbose` puts the diff. */
export function beforeScissors(text: string): string {
  return text.slice(0, SCISSORS.exec(text)?.index);
}

/** Cuts the text at the scissors line, and turns comment lines into spaces, so that offsets still hold. */
export function withoutComments(text: string, commentChar: string): string {
  const message = beforeScissors(text);
  // Git wrote the scissors line, so it shows the character in force, even one set for this commit alone.
  const marker =
    SCISSORS.exec(text)?.[1] ?? (/^auto$/i.test(commentChar) ? pickedCommentChar(message) : commentChar);
  if (!marker) return message;
  return message.replace(/[^\r\n]+/g, (line) => (line.startsWith(marker) ? ' '.repeat(line.length) : line));
}

/** The first line that is not blank, and where it starts. */
export function subjectOf(message: string): { readonly text: string; readonly start: number } | undefined {
  const match = /\S.*/.exec(message);
  return match ? { text: match[0].trimEnd(), start: match.index } : undefined;
}

/** Only the exact forms: "Revert the cache change" and "Merge the two parsers" are people's words. */
export function isGitsOwnSubject(subject: string): boolean {
  return GIT_SUBJECTS.some((form) => form.test(subject));
}

/** Git's instructions end the file, and take several lines. Without them, nothing is a comment. */
function pickedCommentChar(message: string): string | undefined {
  const [earlier = '', last = ''] = message.trimEnd().split('\n').slice(-2);
  const marker = last.charAt(0);
  const isInstruction = (line: string): boolean => line.startsWith(marker) && line.charAt(1).trim() === '';
  return AUTO_COMMENT_CHARS.includes(marker) && [earlier, last].every(isInstruction) ? marker : undefined;
}
