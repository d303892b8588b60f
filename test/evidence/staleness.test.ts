import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { Workspace } from '../../server/src/workspace/workspace';
import { Repository } from '../support/repository';
import { FOLDER, freshness, operate, PACK, project, runScript, TASK, WBS } from './project';

const FRESH = { state: 'fresh' };
const stale = (...files: string[]) => ({ state: 'stale', files });

function cloneOf({ root }: Repository, ...options: string[]) {
  const clone = new Repository();
  clone.git(['clone', '--quiet', ...options, pathToFileURL(root).href, '.']);
  return clone;
}

describe('staleness', () => {
  it.each(['', 'apps/web/'])('follows edits, reverts and deletions live, under "%s"', async (under) => {
    const repository = project(under);
    await runScript(repository.path(under));
    const workspace = new Workspace(new NodeHost(repository.path(under)), { isLongLived: true });
    const after = (change: () => void) => {
      change();
      workspace.update(['login.js']);
      return freshness(workspace);
    };
    expect(await freshness(workspace)).toEqual({ state: 'fresh', watched: 1 });
    expect(await after(() => repository.write(`${under}login.js`, 'new\n'))).toEqual(stale('login.js'));
    expect(await after(() => repository.write(`${under}login.js`, 'one\ntwo\n'))).toMatchObject(FRESH);
    expect(await after(() => fs.rmSync(repository.path(`${under}login.js`)))).toEqual(stale('login.js'));
  });

  it('stays fresh when the tested work, the pack and the plan are committed, until a linked commit adds a file', async () => {
    const repository = project();
    repository.write('login.js', 'edited\n');
    repository.write('form.js', 'new\n');
    await runScript(repository.root);
    repository.write('docs/requirements/WBS.md', `${WBS}\nDone.\n`);
    repository.commit(`Finish ${TASK}`);
    expect(await freshness(repository.root)).toEqual({ state: 'fresh', watched: 2 });
    repository.write('late.js', 'late\n');
    repository.commit(`Extend ${TASK}`);
    repository.write('form.js', 'changed by other work\n');
    repository.commit('Add logout (M1E1S1T2)');
    expect(await freshness(repository.root)).toEqual(stale('form.js', 'late.js'));
  });

  it("ignores a file that merely was dirty, until it becomes the item's", async () => {
    const repository = project();
    repository.write('other.js', 'dirty\n');
    await runScript(repository.root);
    repository.write('other.js', 'dirtier\n');
    expect(await freshness(repository.root)).toMatchObject(FRESH);
    repository.commit(`Use it in ${TASK}`);
    expect(await freshness(repository.root)).toEqual(stale('other.js'));
  });

  it('watches the uncommitted work of an item that no commit names yet, and no results', async () => {
    const repository = project();
    const pack = 'spark-M1E1S1T2';
    for (const path of ['logout.js', 'other.js', 'coverage.txt', 'review.txt']) repository.write(path, 'a\n');
    repository.write('answer.json', '');
    await operate(repository.root, 'evidence add', { pack, file: ['review.txt'] });
    fs.rmSync(repository.path('review.txt'));
    expect(await freshness(repository.root, pack)).toMatchObject(FRESH);

    const { notes } = await runScript(repository.root, 'fs.writeFileSync("coverage.txt", "b")', { pack });
    expect(notes).toEqual([expect.stringContaining('tied to 2 files with uncommitted changes')]);
    for (const path of ['login.js', 'coverage.txt', 'answer.json']) repository.write(path, 'c\n');
    expect(await freshness(repository.root, pack)).toEqual({ state: 'fresh', watched: 2 });
    repository.write('logout.js', 'broken\n');
    expect(await freshness(repository.root, pack)).toEqual(stale('logout.js'));

    repository.write('logout.js', 'a\n');
    repository.git(['add', 'logout.js']);
    repository.git(['commit', '-qm', 'Add logout (M1E1S1T2)']);
    repository.write('other.js', 'unrelated after all\n');
    expect(await freshness(repository.root, pack)).toEqual({ state: 'fresh', watched: 1 });
  });

  it('survives a rebase, a squash with unlinked commits, and a clone with CRLF', async () => {
    const repository = project();
    repository.git(['switch', '-qc', 'topic']);
    repository.write('helper.js', 'helper\n');
    repository.commit('wip');
    await runScript(repository.root);
    repository.commit(`Prove ${TASK}`);
    repository.git(['switch', '-q', 'main']);
    repository.write('other.js', 'moved on\n');
    repository.commit('Move on');
    repository.git(['rebase', '-q', 'main', 'topic']);
    expect(await freshness(repository.root)).toMatchObject(FRESH);
    repository.git(['switch', '-q', 'main']);
    repository.git(['merge', '--squash', 'topic']);
    repository.commit(`Login (${TASK})`);
    const clone = cloneOf(repository, '--single-branch', '--config', 'core.autocrlf=true');
    expect(clone.read('login.js')).toBe('one\r\ntwo\r\n');
    expect(await freshness(clone.root)).toEqual({ state: 'fresh', watched: 2 });
  });

  it("watches a story's tasks, and a deleted file's return", async () => {
    const repository = project();
    repository.git(['rm', '-q', 'other.js']);
    repository.commit('Drop it (M1E1S1T2)');
    await operate(repository.root, 'evidence new', { pack: 'story', ref: ['M1E1S1'] });
    await runScript(repository.root, '', { pack: 'story' });
    expect(await freshness(repository.root, 'story')).toEqual({ state: 'fresh', watched: 2 });
    repository.write('other.js', 'other\n');
    expect(await freshness(repository.root, 'story')).toEqual(stale('other.js'));
  });

  it('is stale at once when the command changes the code, even if that is undone', async () => {
    const repository = project();
    const { notes } = await runScript(repository.root, 'fs.writeFileSync("login.js", "formatted")');
    expect(notes).toEqual([expect.stringContaining('login.js changed during the run')]);
    repository.git(['checkout', 'login.js']);
    expect(await freshness(repository.root)).toEqual(stale('login.js'));
  });

  it('works without git, and before the first commit', async () => {
    const repository = new Repository({ 'docs/requirements/WBS.md': WBS, 'login.js': 'one\n' });
    await runScript(repository.root);
    expect(await freshness(repository.root)).toEqual({ state: 'fresh', watched: 0 });
    await runScript(repository.init().root);
    repository.commit(`Start ${TASK}`);
    expect(await freshness(repository.root)).toEqual({ state: 'fresh', watched: 1 });
  });

  it('never calls fresh what a shallow clone or a copy without git hides', async () => {
    const repository = project();
    await runScript(repository.root);
    repository.commit(`Prove ${TASK}`);
    expect(await freshness(cloneOf(repository, '--depth=2').root)).toEqual({ state: 'fresh', watched: 1 });
    const clone = cloneOf(repository, '--depth=1');
    expect(await freshness(clone.root)).toMatchObject({ state: 'unknown' });
    await runScript(clone.root);
    expect(await freshness(clone.root)).toMatchObject(FRESH);
    clone.write('login.js', 'new\n');
    expect(await freshness(clone.root)).toMatchObject({ state: 'unknown' });
    fs.rmSync(repository.path('.git'), { recursive: true });
    expect(await freshness(repository.root)).toMatchObject({ state: 'unknown' });
  });

  it('declines to judge a record of a later version', async () => {
    const repository = project();
    await runScript(repository.root);
    const manifest = `${FOLDER}/manifest.json`;
    repository.write(manifest, repository.read(manifest).replace('"version": 1', '"version": 2'));
    expect(await freshness(repository.root, PACK)).toMatchObject({ state: 'unknown' });
  });
});
