/** A workspace as one release wrote it, with its bundle and the answers that the release gave. */
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../project';
import { commitCode } from './journey';
import { type Answer, Sandbox } from './sandbox';

export const RELEASES = path.join(PROJECT, 'test/fixtures/releases');

const HOOK = '.git/hooks/commit-msg';
const DAY_OF_READING = '2026-03-03T18:00:00Z';

/** Git's and agents' own files are kept as `_git…`, `_cursor` and so on, or they would act on this repository. */
export function keep({ root }: Sandbox, release: string): void {
  const files = filesUnder(root).filter((file) => file === HOOK || !file.startsWith('.git/'));
  for (const file of files)
    fs.cpSync(path.join(root, file), path.join(release, 'workspace', file.replace(/(^|\/)\./g, '$1_')));
  fs.cpSync(path.join(root, '../record.zip'), path.join(release, 'record.zip'));
}

export function restore(release: string, folder: string): Sandbox {
  const sandbox = new Sandbox(path.join(folder, 'restored'));
  commitCode(sandbox);
  const workspace = path.join(release, 'workspace');
  for (const file of filesUnder(workspace))
    sandbox.write(file.replace(/(^|\/)_/g, '$1.'), fs.readFileSync(path.join(workspace, file)));
  fs.chmodSync(path.join(sandbox.root, HOOK), 0o755);
  sandbox.now = DAY_OF_READING;
  sandbox.commit('Record the work\n\nRefs: M1E1S1T1');
  return sandbox;
}

/** What must stay true of a kept workspace, without the wording, which may improve. */
export function answersFor(release: string, folder: string): Answer {
  const sandbox = restore(release, folder);
  const list = (kind: string, ...keys: string[]): Answer[] =>
    rows(sandbox.run(`list ${kind}`).items, 'id', 'title', 'file', 'line', ...keys);
  const gate = (id: string, status: number): Answer => {
    const { result, score, gaps } = sandbox.run(`gate ${id}`, status);
    return { result, score, gaps: rows(gaps, 'work_item', 'code', 'stale_files') };
  };
  const { diagnostics, files_checked } = sandbox.run('check --strict');
  const { changes, notes } = sandbox.run('sync --check');
  const answers = {
    check: { diagnostics: rows(diagnostics, 'file', 'code'), files_checked },
    work: list('work', 'kind', 'status', 'parent', 'depends_on'),
    sessions: list('sessions', 'status', 'actor', 'work_item_refs'),
    evidence: list('evidence', 'covers'),
    requests: list('requests', 'status', 'session_ids'),
    decisions: list('decisions'),
    time: sandbox.run('report time --since 2026-03-01').totals,
    sync: { changes, notes },
    proven: gate('M1E1S1T1', 0),
    unproven: gate('M1E1S1T2', 1),
  };
  sandbox.write('login.js', '');
  return { ...answers, stale: gate('M1E1S1T1', 1), imported: importBundle(release, folder) };
}

/** The files that it restores, which must equal the workspace's. */
function importBundle(release: string, folder: string): string[] {
  const empty = new Sandbox(path.join(folder, 'empty'));
  fs.cpSync(path.join(release, 'record.zip'), path.join(folder, 'kept.zip'));
  const files = empty.run('bundle import ../kept.zip').files as string[];
  const bytesIn = (root: string, file: string): Buffer => fs.readFileSync(path.join(folder, root, file));
  return files.filter((file) => bytesIn('empty', file).equals(bytesIn('restored', file)));
}

function rows(list: unknown, ...keys: string[]): Answer[] {
  return (list as Answer[]).map((row) => Object.fromEntries(keys.map((key) => [key, row[key]])));
}

function filesUnder(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'));
}
