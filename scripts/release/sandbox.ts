import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { splitCommandLine } from '../../server/src/text/command-line';
import { CLI, PROJECT } from '../project';

export type Answer = Record<string, unknown>;

const CLOCK = pathToFileURL(path.join(PROJECT, 'scripts/release/clock.mjs')).href;

/** A new git repository with its own clock and author, in which nothing depends on the machine. */
export class Sandbox {
  /** Each command line that was run, with its JSON. */
  readonly answers: { readonly line: string; readonly answer: Answer }[] = [];
  now = '2026-03-02T09:00:00Z';

  constructor(
    readonly root: string,
    private readonly cli = CLI,
  ) {
    fs.mkdirSync(root, { recursive: true });
    this.git('init', '--quiet', '--initial-branch=main');
    this.git('config', 'user.name', 'Dev');
    this.git('config', 'user.email', 'dev@example.com');
  }

  /** Throws unless the command ends with `expectedStatus`. */
  run(line: string, expectedStatus = 0, input = ''): Answer {
    const args = ['--import', `${CLOCK}?now=${this.now}`, this.cli, '--json', ...splitCommandLine(line)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { ...this.options(), input });
    if (status !== expectedStatus)
      throw new Error(`versona ${line} ended with ${status}:\n${stdout}${stderr}`);
    const answer = JSON.parse(stdout) as Answer;
    this.answers.push({ line, answer });
    this.now = new Date(Date.parse(this.now) + 60_000).toISOString();
    return answer;
  }

  git(...args: string[]): string {
    return execFileSync('git', args, this.options());
  }

  commit(message: string, ...paths: string[]): void {
    this.git('add', '--all', '--', ...paths);
    this.git('commit', '--quiet', '--no-verify', '--message', message);
  }

  write(name: string, content: string | Uint8Array): string {
    const file = path.join(this.root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    return file;
  }

  private options(): { cwd: string; env: NodeJS.ProcessEnv; encoding: 'utf8' } {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
    const git = { GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: '1' };
    const time = { TZ: 'UTC', GIT_AUTHOR_DATE: this.now, GIT_COMMITTER_DATE: this.now };
    return { cwd: this.root, env: { ...Object.fromEntries(inherited), ...git, ...time }, encoding: 'utf8' };
  }
}

export async function inTemporaryFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'versona-release-')));
  try {
    return await use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
