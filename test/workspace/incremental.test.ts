import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWithin, selfAndAncestors } from '../../server/src/host/repo-path';
import { Checker } from '../../server/src/rules/checker';
import { lineOf, type Located } from '../../server/src/text/text-file';
import { requests } from '../../server/src/workspace/requests';
import { childSessions, sessions } from '../../server/src/workspace/sessions';
import { workItems } from '../../server/src/workspace/work';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryHost } from '../support/memory-host';
import { FILE_POOL } from './file-pool';
import { workTree } from './work-tree';

const files = FILE_POOL.flatMap(({ paths }) => paths);
const folders = [...new Set(files.flatMap((path) => [...selfAndAncestors(path)].slice(1, -1)))];
const depthOf = (path: string) => path.split('/').length;

const anyFile = fc.oneof(
  ...FILE_POOL.map(({ paths, texts }) => ({
    weight: paths.length,
    arbitrary: fc.record({ path: fc.constantFrom(...paths), text: fc.constantFrom(...texts) }),
  })),
);
const renameAmong = (paths: string[]) =>
  fc.constantFrom(...paths).chain((path) =>
    fc.record({
      kind: fc.constant('rename' as const),
      path: fc.constant(path),
      to: fc.constantFrom(`${path}-old`, ...paths.filter((other) => depthOf(other) === depthOf(path))),
    }),
  );
const anyStep = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom('write', 'write', 'type'), anyFile)
      .map(([kind, file]) => ({ kind, ...file })),
  },
  fc.record({ kind: fc.constant('delete' as const), path: fc.constantFrom(...files, ...folders) }),
  fc.record({ kind: fc.constantFrom('save', 'close'), nth: fc.nat(3) }),
  fc.record({ kind: fc.constant('midnight' as const) }),
  renameAmong(files),
  renameAmong(folders),
);
type Step = typeof anyStep extends fc.Arbitrary<infer T> ? T : never;

/** Changes the disk or a buffer, and tells the workspace no more than an editor would. */
function take(step: Step, host: MemoryHost, workspace: Workspace) {
  if (step.kind === 'type') workspace.setBuffer(step.path, step.text);
  else if (step.kind === 'write') {
    host.set(step.path, step.text);
    workspace.update([step.path]);
  } else if (step.kind === 'delete') {
    host.delete(step.path);
    workspace.update([step.path]);
  } else if (step.kind === 'rename') {
    const moved = host.paths
      .filter((path) => isWithin(path, step.path))
      .map((path) => [path, host.text(path)!] as const);
    host.delete(step.path);
    for (const [path, text] of moved) host.set(step.to + path.slice(step.path.length), text);
    workspace.update([step.path, step.to]);
  } else if (step.kind === 'midnight') {
    host.time = new Date(host.time.getTime() + 24 * 3600_000);
    workspace.update([]);
  } else if ('nth' in step) {
    const path = workspace.documents.unsavedPaths[step.nth];
    if (path === undefined) return;
    if (step.kind === 'close') return workspace.setBuffer(path, undefined);
    host.set(path, workspace.documents.read(path)!.file.text);
    workspace.update([path]);
  }
}

async function snapshot(workspace: Workspace, checker: Checker) {
  const findings = await checker.allFindings();
  expect(findings.filter(({ code }) => code === 'internal-error')).toEqual([]);
  const children = sessions(workspace).map((session) =>
    childSessions(workspace, session).map(({ folder }) => folder),
  );
  const all = {
    findings,
    children,
    work: workItems(workspace),
    tree: workTree(workspace),
    sessions: sessions(workspace),
    requests: requests(workspace),
  };
  const place = (at: Located) => `${at.file.path}:${lineOf(at)} ${at.file.slice(at.span)}`;
  return JSON.stringify(all, (_key, value) => (value?.file?.path ? place(value) : value), 1);
}

test.each([true, false])(
  'after any changes, all equals a fresh start (long-lived: %s)',
  async (isLongLived) => {
    const steps = fc.array(fc.record({ step: anyStep, isObserved: fc.boolean() }), {
      maxLength: 25,
      size: 'max',
    });
    const property = fc.asyncProperty(
      fc.array(anyFile, { maxLength: 25, size: 'max' }),
      steps,
      async (initial, changes) => {
        const host = new MemoryHost(Object.fromEntries(initial.map(({ path, text }) => [path, text])));
        const workspace = new Workspace(host, { isLongLived });
        const checker = new Checker(workspace);
        await snapshot(workspace, checker);
        for (const [index, { step, isObserved }] of changes.entries()) {
          take(step, host, workspace);
          if (!isObserved && index < changes.length - 1) continue;
          const fresh = new Workspace(host);
          for (const path of workspace.documents.unsavedPaths)
            fresh.setBuffer(path, workspace.documents.read(path)!.file.text);
          expect(await snapshot(workspace, checker)).toBe(await snapshot(fresh, new Checker(fresh)));
        }
      },
    );
    await fc.assert(property, { seed: 20260411, numRuns: isLongLived ? 100 : 20 });
  },
);
