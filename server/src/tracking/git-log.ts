import { StringDecoder } from 'node:string_decoder';
import type { Git } from '../host/host';

/** A commit as git gives it, before it is linked to any work. */
export interface LoggedCommit {
  readonly hash: string;
  /** The name and the address are after `.mailmap`. */
  readonly author: string;
  readonly email: string;
  /** The author date, in ISO 8601. */
  readonly date: string;
  readonly isMerge: boolean;
  readonly message: string;
}

export interface LogOptions {
  /** Stops at commits that were committed before this. */
  readonly since?: Date;
  readonly signal?: AbortSignal;
}

/** Each field ends with NUL, the one character that git keeps out of names and messages. */
const FIELDS = ['%H', '%P', '%aN', '%aE', '%aI', '%B'];

/** The commits of a revision or a range, newest first. Rejects with git's message if there is no such revision. */
export async function readLog(
  git: Git,
  revision: string,
  { since, signal }: LogOptions = {},
): Promise<LoggedCommit[]> {
  const commits: LoggedCommit[] = [];
  const decoder = new StringDecoder('utf8');
  let fields: string[] = [];
  let unfinished = '';

  const onData = (chunk: Buffer): void => {
    const parts = decoder.write(chunk).split('\0');
    const rest = parts.pop() ?? '';
    for (const part of parts) {
      fields.push(unfinished + part);
      unfinished = '';
      if (fields.length < FIELDS.length) continue;
      commits.push(toCommit(fields));
      fields = [];
    }
    unfinished += rest;
  };
  const limit = since ? [`--since=${since.toISOString()}`] : [];
  const args = ['log', '-z', `--format=${FIELDS.join('%x00')}`, ...limit, '--end-of-options', revision, '--'];
  await git.stream(args, onData, { signal });
  return commits;
}

function toCommit(fields: readonly string[]): LoggedCommit {
  const [hash = '', parents = '', author = '', email = '', date = '', message = ''] = fields;
  return { hash, author, email, date, isMerge: parents.includes(' '), message };
}
