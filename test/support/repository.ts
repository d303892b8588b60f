import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { parseFixture } from './fixture';

/** The methodology's schemas and samples, which lie beside the checkout where they are to be had. */
export const REFERENCE = path.resolve(import.meta.dirname, '../../../shared');
export const hasReference = fs.existsSync(path.join(REFERENCE, 'spec'));

/** The samples are excerpts. These files, which they link to, exist where they came from. */
export const LINKED_PAGES = Object.fromEntries(
  [
    'docs/ADOPTION.md',
    'docs/INDEX.md',
    'docs/product/discovery/framework-positioning-and-mvp.md',
    'docs/product/plans/mvp-adoption-spine.md',
    'forge/README.md',
    'forge/optional-spikes.md',
  ].map((name) => [name, '']),
);

const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Dev',
  GIT_AUTHOR_EMAIL: 'dev@example.com',
  GIT_COMMITTER_NAME: 'Dev',
  GIT_COMMITTER_EMAIL: 'dev@example.com',
};

/** A real folder that is removed when the test ends. */
export class Repository {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'versona-')));

  constructor(fixture: string | Record<string, string | Uint8Array> = {}) {
    // Git's upkeep goes on in the background after a commit.
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 }));
    const files = typeof fixture === 'string' ? parseFixture(fixture).files : fixture;
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** A writable copy of a folder, such as a sample. */
  static copyOf(folder: string) {
    const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
    return new Repository(
      Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name))])),
    );
  }

  path(name: string) {
    return path.join(this.root, name);
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(name: string, content: string | Uint8Array) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  git(args: string[], environment: Record<string, string> = {}) {
    const env = { ...process.env, ...GIT_ENVIRONMENT, ...environment };
    return execFileSync('git', args, { cwd: this.root, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  /** Makes a history of empty commits at once, on the current branch. */
  importCommits(messages: readonly string[]) {
    const branch = this.git(['symbolic-ref', 'HEAD']);
    const commitOf = (message: string, index: number) =>
      `commit ${branch}\ncommitter Kim <kim@example.com> ${1700000000 + index} +0000\ndata <<END\n${message}\nEND\n`;
    execFileSync('git', ['fast-import', '--quiet'], {
      cwd: this.root,
      input: messages.map(commitOf).join(''),
    });
  }

  init() {
    this.git(['init', '--quiet', '--initial-branch=main']);
    return this;
  }

  /** Commits everything, and gives the hash. */
  commit(message: string, environment: Record<string, string> = {}) {
    this.git(['add', '--all']);
    this.git(['commit', '--quiet', '--allow-empty', '--message', message], environment);
    return this.git(['rev-parse', 'HEAD']);
  }
}
