import * as z from 'zod';
import { messageOf, usageError } from '../../host/errors';
import type { Git } from '../../host/host';
import { type CheckedMessage, checkCommitMessage } from '../../rules/commit/check-message';
import { decode } from '../../text/encoding';
import { describeSize, maxBytesFor } from '../../text/limits';
import { TextFile } from '../../text/text-file';
import { count, excerpt } from '../../text/wording';
import {
  beforeScissors,
  commentCharOf,
  mayHaveComments,
  shownCommentChar,
} from '../../tracking/commit-message';
import { readLog } from '../../tracking/git-log';
import { resolveTypedPath } from '../named-path';
import { type Context, defineQuery } from '../operation';
import { diagnose, type Diagnosis, hasFailed, strict } from './diagnostics';
import { toAnnotations } from './github-format';
import { describeDiagnosis } from './text-format';

interface CommitResult extends Diagnosis {
  readonly refs: readonly string[];
  readonly commits_checked: number;
}

const SHORT_HASH = 12;
const MAX_MESSAGE = maxBytesFor('COMMIT_EDITMSG');

export const checkCommit = defineQuery({
  input: z.object({
    file: z.string().optional().describe('A file that holds the message. In a shell, - is standard input.'),
    message: z.string().optional().describe('The message itself.'),
    range: z.string().optional().describe('Check these commits instead, such as origin/main..HEAD.'),
    strict,
    format: z.enum(['text', 'json', 'github']).default('text').describe('How to print the findings.'),
  }),
  positional: ['file'],
  placeholders: { message: 'TEXT', range: 'A..B' },
  reads: 'ids',
  worksAnywhere: true,

  async run({ file, message, range }, context): Promise<CommitResult> {
    if ([file, message, range].filter((given) => given !== undefined).length !== 1)
      throw usageError('invalid-input', 'Give one of a message file, --message TEXT or --range A..B.');
    let messages: CheckedMessage[];
    if (range !== undefined) messages = await checkRange(range, context);
    else if (file !== undefined) messages = [await checkFile(file, context)];
    else messages = [await checkText('<message>', message ?? '', context)];
    return {
      ...diagnose(messages.flatMap(({ findings }) => findings)),
      refs: [...new Set(messages.flatMap(({ refs }) => refs))],
      commits_checked: messages.length,
    };
  },

  hasFailed: (result: CommitResult, input) => hasFailed(result, input),
  describe(result, { input, style }) {
    if (input.format === 'github') return toAnnotations(result, false);
    const checked = input.range === undefined ? 'the message' : count(result.commits_checked, 'commit');
    const refs = result.refs.length > 0 ? ` Refers to ${result.refs.join(', ')}.` : '';
    return describeDiagnosis(result, checked, style) + refs;
  },
});

async function checkFile(name: string, context: Context): Promise<CheckedMessage> {
  // A worktree's message file lies outside the root.
  const path = name === '-' ? '<stdin>' : (resolveTypedPath(context, name) ?? name);
  const text = decode(await context.readNamedFile(name))?.text;
  if (text === undefined) throw usageError('unreadable-file', `${path} is binary, not a commit message.`);
  return checkText(path, text, context);
}

async function checkText(path: string, text: string, { workspace }: Context): Promise<CheckedMessage> {
  if (beforeScissors(text).length > MAX_MESSAGE) {
    throw usageError('limit-exceeded', `The message is over ${describeSize(MAX_MESSAGE)}. Shorten it.`);
  }
  const commentChar = mayHaveComments(text)
    ? (shownCommentChar(text) ?? (await commentCharOf(workspace.host)))
    : undefined;
  return checkCommitMessage(workspace, new TextFile(path, text), { commentChar });
}

/** Oldest first. A finding's file is its commit's hash. */
async function checkRange(range: string, { workspace, signal }: Context): Promise<CheckedMessage[]> {
  const fail = (reason: string): never => {
    throw usageError('invalid-range', `Cannot list the commits of "${excerpt(range)}": ${reason}`);
  };
  if (!/^[^-]/.test(range)) return fail('give a range such as origin/main..HEAD.');
  const git = (await workspace.host.git()) ?? fail(workspace.host.whyNoGit());
  const commits = await readLog(git, range, { signal }).catch((error: unknown) =>
    fail(
      `${excerpt(messageOf(error).replace(/^fatal: /, ''), 200)}. In a shallow clone, fetch more history.`,
    ),
  );
  if (range.includes('..') && (await isCutOff(git, range)))
    fail('this shallow clone lacks some. Run "git fetch --unshallow", or check out with fetch-depth: 0.');
  return commits
    .toReversed()
    .map(({ hash, message, isMerge }) =>
      checkCommitMessage(workspace, new TextFile(hash.slice(0, SHORT_HASH), message), { isMerge }),
    );
}

/** Where a shallow clone's history ends, a commit seems to have no parent. */
async function isCutOff(git: Git, range: string): Promise<boolean> {
  if ((await git.run(['rev-parse', '--is-shallow-repository'])).trim() !== 'true') return false;
  return (await git.run(['rev-list', '--max-parents=0', range, '--'])) !== '';
}
