import { NodeHost } from '../../server/src/host/node-host';
import { catalogue } from '../../server/src/operations';
import { execute } from '../../server/src/operations/execute';
import type { Context } from '../../server/src/operations/operation';
import { Checker } from '../../server/src/rules/checker';
import { freshnessOf } from '../../server/src/tracking/staleness';
import { evidencePack } from '../../server/src/workspace/evidence';
import { Workspace } from '../../server/src/workspace/workspace';
import { Repository } from '../support/repository';

export const [TASK, PACK] = ['M1E1S1T1', 'spark-M1E1S1T1'];
export const FOLDER = `forge/evidence/${PACK}`;
export const WBS =
  '| ID | Task |\n|---|---|\n| M1E1S1 | Accounts |\n| M1E1S1T1 | Login |\n| M1E1S1T2 | Logout |\n';

/** A plan, an unrelated file, and one commit of the task's code. */
export function project(under = '') {
  const repository = new Repository({
    [`${under}docs/requirements/WBS.md`]: WBS,
    [`${under}other.js`]: 'other\n',
  }).init();
  repository.commit('Start');
  repository.write(`${under}login.js`, 'one\ntwo\n');
  repository.commit(`Add login (${TASK})`);
  return repository;
}

export async function operate(root: string, name: string, input: object, extra: Partial<Context> = {}) {
  const workspace = extra.workspace ?? new Workspace(new NodeHost(root));
  const operation = await catalogue.find((listing) => listing.name === name)!.load();
  const context: Context = {
    workspace,
    checker: async () => new Checker(workspace),
    folder: '',
    readNamedFile: () => Promise.reject(new Error('Not used.')),
    ...extra,
  };
  return (await execute(operation, input, context)).result;
}

export function runScript(root: string, script = '', input: object = {}, extra: Partial<Context> = {}) {
  const command = [process.execPath, '-e', script];
  return operate(root, 'evidence run', { pack: PACK, type: 'tests_pass', command, ...input }, extra);
}

export function freshness(root: string | Workspace, pack = PACK) {
  const workspace = typeof root === 'string' ? new Workspace(new NodeHost(root)) : root;
  return workspace.lookups.settle(() =>
    freshnessOf(workspace, evidencePack(workspace, pack)!.pieces.at(-1)!),
  );
}
