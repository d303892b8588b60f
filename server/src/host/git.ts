import { simpleGit, type SimpleGit } from 'simple-git';
import { messageOf } from './errors';
import type { Git, GitOptions } from './host';

/** Overrides the user's settings that would change the output that we parse. */
const PLAIN_OUTPUT = [
  'color.ui=false',
  'core.quotePath=false',
  'log.showSignature=false',
  'i18n.logOutputEncoding=UTF-8',
];

/** simple-git drops these from the environment that it inherits, and refuses them in one that it is given. */
const GUARDED_VARIABLE = /^(?:git_.*|editor|visual|pager|prefix|ssh_askpass)$/i;

const NO_REPOSITORY = 'This is not a git repository. Run "git init", or work in a clone.';

/** Git, or why it cannot be had. */
export async function connectGit(root: string): Promise<Git | string> {
  // Given empty input, simple-git leaves git waiting for more. No questions have no answers.
  const git: Git = {
    run: async (args, options) =>
      options?.input === ''
        ? ''
        : client(root, options)
            .outputHandler((_command, stdout) => skipWait(stdout))
            .raw([...args]),
    stream: async (args, onData, options) => {
      if (options?.input === '') return;
      await client(root, options)
        .env(bufferedEnvironment())
        // The listener that is removed is simple-git's own, which would keep every chunk.
        .outputHandler((_command, stdout) => skipWait(stdout.removeAllListeners('data').on('data', onData)))
        .raw([...args]);
    },
  };
  try {
    return (await git.run(['rev-parse', '--is-inside-work-tree'])).trim() === 'true' ? git : NO_REPOSITORY;
  } catch (error) {
    return explainFailure(messageOf(error));
  }
}

function explainFailure(message: string): string {
  if (message.includes('ENOENT')) return 'Git cannot be found. Install it, or add it to the PATH.';
  if (message.includes('safe.directory'))
    return 'Git distrusts this repository, as another user owns it. Run "git status" to see how to allow it.';
  if (/not a git repository/i.test(message)) return NO_REPOSITORY;
  return `Git fails here (${message.trim().split('\n', 1).join('')}). Run "git status" to see more.`;
}

function client(root: string, { signal, input, allowedStatuses = [] }: GitOptions = {}): SimpleGit {
  return simpleGit({
    baseDir: root,
    config: PLAIN_OUTPUT,
    allowConfig: PLAIN_OUTPUT.map((setting) => setting.slice(0, setting.indexOf('='))),
    allowEnvironment: ['GIT_FLUSH'],
    abort: signal,
    input: () => input,
    // By default it stops waiting for output soon after git exits, which can lose the end of it.
    completion: { onClose: true, onExit: false },
    // By default a failure that prints nothing counts as a success.
    errors: (error, { exitCode }) => {
      if (allowedStatuses.includes(exitCode)) return undefined;
      return error ?? (exitCode === 0 ? undefined : Buffer.from(`git ended with status ${exitCode}.`));
    },
  });
}

/** simple-git waits 50 ms after a command that prints nothing. An empty chunk counts as output. */
function skipWait(stdout: NodeJS.ReadableStream): void {
  stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
}

/** Into a pipe git writes each commit by itself, which doubles the cost of a long log. */
function bufferedEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !GUARDED_VARIABLE.test(name));
  return { ...Object.fromEntries(inherited), GIT_FLUSH: '0' };
}
