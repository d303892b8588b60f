import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { applyFix } from '../support/fixes';
import { open, openHost } from '../support/fixture';
import { handoffText, session, SESSIONS, TIME } from '../support/records';
import { Repository } from '../support/repository';

const S1 = `${SESSIONS}/qa/s1`;

const filesCiting = (...artifact_paths: string[]) => ({
  ...session('qa/s1'),
  [`${S1}/outputs/handoff.json`]: handoffText({ artifact_paths }),
  [`${S1}/outputs/report.md`]: '# Concerns\n',
  'docs/C# notes.md': '',
});

test.each([
  `${S1}/outputs/report.md`,
  'outputs/report.md',
  './outputs/',
  'outputs\\report.md',
  'outputs/report.md#concerns',
  'outputs/report.md — the second concern',
  '../../../../docs/C# notes.md',
  'docs/C#%20notes.md',
  'https://example.com/report',
  'blueprints/sdlc/README.md',
  'forge/journal/YYYY-MM-DD.md',
  'agents/workspaces/<recipe>/',
])('%s raises nothing', async (path) => {
  expect(await open(filesCiting(path)).findings()).toEqual([]);
});

test.each(['/home/kim/report.md', 'C:/report.md', '../../../../../report.md'])(
  '%s leaves the repository',
  async (path) => {
    const findings = await open(filesCiting(path)).checker.allFindings();
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('leaves the repository'),
    ]);
  },
);

test('a mistyped name is changed to that of its neighbour', async () => {
  const opened = open(filesCiting('outputs/reprot.md'));
  expect(await opened.underlined()).toEqual(['warning broken-path: outputs/reprot.md']);
  await applyFix(opened, 'broken-path');
  expect(await opened.findings()).toEqual([]);
});

test('routing decisions and artifact manifests are checked too', async () => {
  const routing = {
    decided_at: TIME,
    work_item_refs: [],
    input_context_paths: ['a.md'],
    recommendations: [{ priority: 'high' }],
  };
  const manifest = { generated_at: TIME, artifacts: [{ path: 'b.md', artifact_kind: 'report' }] };
  const opened = open({
    [`${S1}/outputs/routing-decision.json`]: JSON.stringify(routing),
    [`${S1}/outputs/artifact-manifest.json`]: JSON.stringify(manifest),
  });
  expect(await opened.underlined()).toEqual([
    'warning broken-path: b.md',
    'warning broken-path: a.md',
    'error invalid-value: high',
  ]);
});

test('a missing file that git ignores is an info, for as long as git ignores it', async () => {
  const paths = ['agents/workspaces/lint/run.log', 'build', 'naïve.log', ':(bad)name', 'docs/gone.md'];
  const repository = new Repository({ ...filesCiting(...paths), '.gitignore': '*.log\nbuild/\n' }).init();
  const { checker, workspace } = openHost(new NodeHost(repository.root));
  const severities = async () => (await checker.allFindings()).map(({ severity }) => severity);
  expect(await severities()).toEqual(['info', 'info', 'info', 'warning', 'warning']);

  repository.write('.gitignore', 'forge-logs/\n');
  workspace.update(['.gitignore']);
  expect((await severities()).at(-1)).toBe('warning');
  repository.write('.gitignore', '');
  workspace.update(['.gitignore']);
  expect(await severities()).toEqual(Array(5).fill('warning'));
});
