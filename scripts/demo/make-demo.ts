import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, PROJECT } from '../project';
import { fillDates } from './calendar';
import { HISTORY, type DemoCommit } from './history';

const TEMPLATE = path.join(PROJECT, 'scripts/demo/tally');
/** Holds the repository's state as it was made. */
const RECEIPT = '.git/versona-demo';

/** Makes the demo in a new folder, as a repository of its own whose history ends today. It needs the built command line. */
export function makeDemo(folder: string, now = new Date()): void {
  fs.mkdirSync(folder, { recursive: true });
  git(folder, ['init', '--quiet', '--initial-branch=main']);
  for (const commit of HISTORY) replay(commit, folder, now);
  fs.writeFileSync(path.join(folder, RECEIPT), stateOf(folder));
}

/** Whether replacing the folder could lose anything: an edit, a new file, a commit, a branch or a stash. */
export function holdsEdits(folder: string): boolean {
  if (!fs.existsSync(folder)) return false;
  const receipt = path.join(folder, RECEIPT);
  return !fs.existsSync(receipt) || fs.readFileSync(receipt, 'utf8') !== stateOf(folder);
}

function stateOf(folder: string): string {
  return git(folder, ['show-ref', '--head']) + git(folder, ['status', '--porcelain', '--ignored']);
}

function replay(
  { when, author, message, paths, evidence = [], addition }: DemoCommit,
  folder: string,
  now: Date,
): void {
  for (const name of paths) copyDated(name, folder, now);
  if (addition) fs.appendFileSync(path.join(folder, addition.file), addition.text);
  for (const words of evidence)
    execFileSync(process.execPath, [CLI, 'evidence', ...words], {
      cwd: folder,
      env: withoutGitVariables(),
      stdio: 'pipe',
    });
  const identity = { NAME: author, EMAIL: `${author.toLowerCase()}@example.com`, DATE: fillDates(when, now) };
  const variables = Object.entries(identity).flatMap(([key, value]) =>
    ['AUTHOR', 'COMMITTER'].map((role) => [`GIT_${role}_${key}`, value] as const),
  );
  git(folder, ['add', '--all', '--force']);
  git(folder, ['commit', '--quiet', '--message', message], Object.fromEntries(variables));
}

function copyDated(name: string, folder: string, now: Date): void {
  const source = path.join(TEMPLATE, name);
  if (fs.statSync(source).isDirectory()) {
    for (const entry of fs.readdirSync(source)) copyDated(path.join(name, entry), folder, now);
    return;
  }
  const target = path.join(folder, fillDates(name, now));
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, fillDates(fs.readFileSync(source, 'utf8'), now));
}

function withoutGitVariables(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
}

/** Runs git without the user's signing, hooks and other settings, and never on an outer repository. */
function git(folder: string, args: string[], variables: Record<string, string> = {}): string {
  const isolation = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', GIT_DIR: '.git' };
  const env = { ...withoutGitVariables(), ...isolation, ...variables };
  return execFileSync('git', args, { cwd: folder, env, encoding: 'utf8' });
}
