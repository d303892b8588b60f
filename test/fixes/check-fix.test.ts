import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { silenceFix } from '../../server/src/rules/silence';
import { applyEdits } from '../../server/src/text/edit';
import { smallEdits } from '../../server/src/text/small-edits';
import { applyDraft } from '../../server/src/workspace/apply-draft';
import { Draft } from '../../server/src/workspace/draft';
import { FOLDER, plan, project, SESSION, session, WBS } from '../lsp/sample';
import { open, openHost } from '../support/fixture';
import { Repository } from '../support/repository';

const MANIFEST = `${FOLDER}/session.manifest.json`;
const LEDGER = 'forge-logs/versona-track/request-ledger.jsonl';
const request = (id: string, status: string) =>
  `{"ledger_entry_id":"${id}","recorded_at":"2026-04-11T09:30:00Z","work_item_refs":[],"status":"${status}"}\n`;

test('applies several certain fixes in one file, once, and nothing in a dry run', async () => {
  const before = '{"session_id": "s1", "work_item_refs": "M1E1S1T2"}\r\n';
  const repository = new Repository({
    ...project('M1E1S1T1'),
    [WBS]: plan('M1E1S1T1', 'M1E1S1T2'),
    [MANIFEST]: before,
  });
  const { run } = openHost(new NodeHost(repository.root));
  const dry = await run('check', { fix: true, dry_run: true });
  expect(dry.result).toMatchObject({ files: [MANIFEST], summary: { errors: 0, warnings: 0 } });
  expect(dry.text).toContain('Would fix');
  expect(repository.read(MANIFEST)).toBe(before);

  await run('check', { fix: true });
  expect(JSON.parse(repository.read(MANIFEST))).toEqual({
    session_id: 's1',
    started_at: '2026-04-11T09:30:00Z',
    work_item_refs: ['M1E1S1T1'],
  });
  expect((await run('check', { fix: true })).result).toMatchObject({ files: [], fixed: [] });
});

test('guesses neither an id nor a zone, and copies no mistake into the manifest', async () => {
  const { run } = open({
    ...project('M1E1S1T9'),
    [MANIFEST]: '{"session_id":"s1","started_at":"2026-04-11T09:30:00Z","work_item_refs":["M1E1S1T1"]}',
    'forge-logs/versona/qa/s2/SESSION.md': session('M1E1S1T1', 's2').replace(':00Z', ''),
  });
  expect((await run('check', { fix: true })).result).toMatchObject({ files: [], summary: { warnings: 3 } });
});

test('mends a new ledger line, and neither a committed one nor hashed evidence', async () => {
  const hashed = session('M1E1S1T1').replace('[M1E1S1T1]', 'M1E1S1T1');
  const artifacts = [
    { path: SESSION, artifact_kind: 'report', sha256: createHash('sha256').update(hashed).digest('hex') },
  ];
  const repository = new Repository({
    [SESSION]: hashed,
    [`${FOLDER}/outputs/artifact-manifest.json`]: JSON.stringify({
      generated_at: '2026-04-11T09:30:00Z',
      artifacts,
    }),
    [LEDGER]: request('r1', 'Open'),
  }).init();
  repository.commit('Start');
  repository.write(LEDGER, request('r1', 'Open') + request('r2', 'In-Session'));
  const { result } = await openHost(new NodeHost(repository.root)).run('check', { fix: true });
  expect(result).toMatchObject({ files: [LEDGER], summary: { errors: 2 } });
  expect(repository.read(LEDGER)).toBe(request('r1', 'Open') + request('r2', 'in_session'));
});

test.each([
  ['work_item_refs: [M1E1S1T9] # versona-ignore broken-path, unknown-work-item -- planned', 0],
  ['# versona-ignore-next-line unknown-work-item\nwork_item_refs: [M1E1S1T9]', 0],
  ['# versona-ignore unknown-work-item\nwork_item_refs: [M1E1S1T9]', 1],
  ['work_item_refs: [M1E1S1T9] # versona-ignore broken-path', 1],
])('%s leaves %i findings', async (lines, amount) => {
  const { findings } = open({ ...project(''), [SESSION]: session('').replace('work_item_refs: []', lines) });
  expect(await findings()).toHaveLength(amount);
});

test('silences a table row from inside its last cell', async () => {
  const { workspace, checker, findings, run } = open({
    [WBS]: '| Task ID | Depends on | Task |\n|---|---|---|\n| M1E1S1T1 | M1E1S1T9 | Login |\n',
  });
  const draft = new Draft(workspace);
  silenceFix((await checker.allFindings())[0]!)[0]!.plan(draft);
  await applyDraft(workspace, draft);
  expect(workspace.file(WBS)!.text).toContain('| Login <!-- versona-ignore unknown-work-item --> |');
  expect(await findings()).toEqual([]);
  expect((await run('list', { kind: 'work' })).result).toMatchObject({ items: [{ title: 'Login' }] });
});

const ODD = {
  [WBS]: plan('M1E1S1T1'),
  'forge-logs/versona/q, a/s1/SESSION.md': session('M1E1S1T9', '"{5%}"'),
};

test('prints SARIF that its schema accepts', async () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  // Ajv reads this draft-04 schema as a later draft, once the two keys that name it are gone.
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const body = { ...schema };
  delete body.id;
  delete body.$schema;
  const validate = ajv.compile(body);
  const log = JSON.parse((await open(ODD).run('check', { format: 'sarif' })).text);
  const [{ results, tool }] = log.runs;
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{ results }] })).toBe(false);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('session-id-mismatch');
  expect(results[0].message.text).toContain('{{5%}}');
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toContain('/q%2C%20a/');
});

test('escapes GitHub annotations', async () => {
  expect((await open(ODD).run('check', { format: 'github' })).text).toContain(
    '::warning file=forge-logs/versona/q%2C a/s1/SESSION.md,line=2,endLine=2,col=14,endColumn=18,title=Versona session-id-mismatch::Session id {5%25} is',
  );
});

test('small edits turn any text into any other', () => {
  const text = fc.array(fc.constantFrom('a', 'é1', ' ', '\n', '\r\n', '😀')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (a, b) => applyEdits(a, smallEdits(a, b)) === b),
    { seed: 1 },
  );
});
