import { simpleGit, type SimpleGit } from 'simple-git';
import type { Git, GitOptions } from './host';

/** Overrides the user's settings that would change the output that we parse. */
const PLAIN_OUTPUT = [
  'color.ui=false',
  'core.quotePath=false',
  'log.showSignature=false',
  'i18n.logOutputEncoding=UTF-8',
];

export async function connectGit(root: string): Promise<Git | undefined> {
  const client = (options: GitOptions = {}): SimpleGit =>
    simpleGit({ baseDir: root, config: PLAIN_OUTPUT, abort: options.signal });
  const git: Git = {
    run: (args, options) => client(options).raw([...args]),
    stream: async (args, onData, options) => {
      await client(options)
        .outputHandler((_command, stdout) => stdout.on('data', onData))
        .raw([...args]);
    },
  };
  try {
    return (await git.run(['rev-parse', '--is-inside-work-tree'])).trim() === 'true' ? git : undefined;
  } catch {
    return undefined;
  }
}
