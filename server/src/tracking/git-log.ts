import { StringDecoder } from 'node:string_decoder';
import type { Git, GitOptions } from '../host/host';

/** A commit as git gives it, before it is linked to any work. */
export interface LoggedCommit {
  readonly hash: string;
  /** The name and the address are after `.mailmap`. */
  readonly author: string;
  readonly email: string;
  /** The author date, in ISO 8601. */
  readonly date: string;
  readonly isMerge: boolean;
  /** A merge's first parent. */
  readonly mergedInto?: string;
  readonly message: string;
}

/** What a long read of history takes. An operation's context is one. */
export interface Watch {
  readonly signal?: AbortSignal;
  readonly progress?: (message: string) => void;
}

export interface LogOptions extends Watch {
  /** Stops at commits that were committed before this. */
  readonly since?: Date;
  /** Is given each commit as it arrives, so that work on it overlaps git's own. */
  readonly onCommit?: (commit: LoggedCommit) => void;
}

/** Each field ends with NUL, the one character that git keeps out of names and messages. */
const FIELDS = ['%H', '%P', '%aN', '%aE', '%aI', '%B'];
const PROGRESS_STEP = 5000;

/** The commits of a revision or a range, newest first. Rejects with git's message if there is no such revision. */
export async function readLog(
  git: Git,
  revision: string,
  { since, signal, progress, onCommit }: LogOptions = {},
): Promise<LoggedCommit[]> {
  const commits: LoggedCommit[] = [];
  let fields: string[] = [];
  const limit = since ? [`--since=${since.toISOString()}`] : [];
  const args = ['log', '-z', `--format=${FIELDS.join('%x00')}`, ...limit, '--end-of-options', revision, '--'];
  await streamFields(git, args, { signal }, (field) => {
    if (fields.push(field) < FIELDS.length) return;
    const commit = toCommit(fields);
    fields = [];
    onCommit?.(commit);
    if (commits.push(commit) % PROGRESS_STEP === 0) progress?.(`Reading history: ${commits.length} commits…`);
  });
  return commits;
}

/**
 * By hash, the files under the root that each commit changed. A rename changes both its paths, and a merge
 * changes what it brought to its first parent.
 */
export async function readChangedFiles(
  git: Git,
  commits: readonly Pick<LoggedCommit, 'hash' | 'mergedInto'>[],
  { signal, progress }: Watch = {},
): Promise<Map<string, string[]>> {
  const files = new Map(commits.map(({ hash }): [string, string[]] => [hash, []]));
  const input = commits
    .map(({ hash, mergedInto }) => `${hash}${mergedInto ? ` ${mergedInto}` : ''}\n`)
    .join('');
  // Plumbing, which the user's diff settings do not reach. It prints a hash, then a letter and a path for each file.
  const args = ['diff-tree', '--stdin', '-z', '-r', '--root', '--relative', '--no-renames', '--name-status'];
  let current: string[] | undefined;
  let isPath = false;
  let done = 0;
  await streamFields(git, args, { signal, input }, (field) => {
    if (isPath) current?.push(field);
    else if (field.length > 1) {
      current = files.get(field);
      if (++done % PROGRESS_STEP === 0)
        progress?.(`Reading changed files: ${done} of ${files.size} commits…`);
    }
    isPath = !isPath && field.length === 1;
  });
  return files;
}

async function streamFields(
  git: Git,
  args: readonly string[],
  options: GitOptions,
  onField: (field: string) => void,
): Promise<void> {
  const decoder = new StringDecoder('utf8');
  let unfinished = '';
  const onData = (chunk: Buffer): void => {
    const parts = decoder.write(chunk).split('\0');
    const rest = parts.pop() ?? '';
    for (const part of parts) {
      onField(unfinished + part);
      unfinished = '';
    }
    unfinished += rest;
  };
  await git.stream(args, onData, options);
}

function toCommit(fields: readonly string[]): LoggedCommit {
  const [hash = '', parents = '', author = '', email = '', date = '', message = ''] = fields;
  const isMerge = parents.includes(' ');
  const mergedInto = isMerge ? parents.slice(0, parents.indexOf(' ')) : undefined;
  return { hash, author, email, date, isMerge, mergedInto, message };
}
