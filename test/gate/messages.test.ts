import fs from 'node:fs';
import { expect, test } from 'vitest';
import { FOLDER, operate, PACK, project, runScript, TASK } from '../evidence/project';
import { NEXT, startEditing } from '../lsp/language-session';
import { gate, pack, plan, PROVEN } from './support';

const DONE = plan({ M1E1S1T1: 'done' });

test('a refutation that nothing requires is shown beside the pass', async () => {
  const files = { ...DONE, ...pack('M1E1S1T1', [{ verdict: 'refutes' }, { evidence_type: 'lint' }]) };
  const { text, uncounted_refutations: shown } = await gate(files);
  expect(shown).toMatchObject([{ work_item: 'M1E1S1T1', type: 'tests_pass' }]);
  expect(text).toContain('The latest tests_pass evidence refutes M1E1S1T1.');
  const mended = await gate({ ...DONE, ...pack('M1E1S1T1', [{ verdict: 'refutes' }, {}]) });
  expect(mended.uncounted_refutations).toEqual([]);
});

test('evidence without a type goes by its name', async () => {
  const files = { ...DONE, ...pack('M1E1S1T1', [{ evidence_type: undefined, congruence_level: 1 }]) };
  expect((await gate(files)).gaps[0]!.problem).toMatch(/^The evidence 0\.log for M1E1S1T1 scores 0\.6/);
});

test('a malformed manifest is one gap, with no advice to record what would be refused', async () => {
  const { codes, score } = await gate({ ...PROVEN, 'forge/evidence/M1E1S1T1/manifest.json': '{' });
  expect({ codes, score }).toEqual({ codes: ['unreadable'], score: 0 });
});

test('a run that cannot be recorded says where its log is', async () => {
  const { root } = project();
  await runScript(root);
  const script = `fs.writeFileSync("${FOLDER}/manifest.json", "{"); console.log("ran")`;
  const { message } = (await runScript(root, script).catch((error: unknown) => error)) as Error;
  const log = /its log is (.+)$/.exec(message)![1]!;
  expect(fs.readFileSync(log, 'utf8')).toBe('ran\n');
  fs.rmSync(log);
});

test.each([
  ['its pack is spoilt', `echo { > ${FOLDER}/manifest.json`],
  ['a write fails', 'mkdir -p agents/workspaces/smoke/run.log'],
])('a recipe says where its log is when %s', async (_why, harm) => {
  const repository = project();
  await runScript(repository.root);
  repository.write('agents/recipes/smoke/run.sh', `${harm}\necho ran\n`);
  const running = operate(repository.root, 'recipe run', { name: 'smoke', pack: PACK });
  const { message } = (await running.catch((error: unknown) => error)) as Error;
  const log = /its log is (.+)$/.exec(message)![1]!;
  expect(fs.readFileSync(log, 'utf8')).toBe('ran\n');
  fs.rmSync(log);
});

test('evidence of a mistyped type, or that has expired, says so when it is recorded', async () => {
  const repository = project();
  repository.write('forge/forge.config.yaml', 'assay_gate: { core: [tests_pass] }\n');
  const notesFor = async (type: string) => (await runScript(repository.root, '', { type })).notes;
  expect(await notesFor('test_pass')).toEqual(['The gate asks for no test_pass. Did you mean tests_pass?']);
  expect([await notesFor('Tests-Pass'), await notesFor('lint')]).toEqual([[], []]);
  const input = { pack: PACK, file: ['other.js'], valid_until: '2020-01-01' };
  expect((await operate(repository.root, 'evidence add', input)).notes).toEqual([
    'It expired after 2020-01-01, so it proves nothing now.',
  ]);
});

test('health ranks stale evidence by whether the work is done', async () => {
  const repository = project();
  const findings = async () => (await operate(repository.root, 'health', {})).findings;
  await runScript(repository.root);
  repository.write('login.js', 'changed\n');
  expect(await findings()).toContainEqual(
    expect.objectContaining({ code: 'stale-evidence', urgency: 'low' }),
  );
  repository.write('docs/requirements/WBS.md', Object.values(DONE)[0]!);
  repository.git(['commit', '-qam', 'Tidy up']);
  expect(await findings()).toMatchObject([
    { code: 'stale-evidence', urgency: 'high', id: TASK, message: expect.stringContaining('login.js') },
    { code: 'unclassified-commits', message: expect.stringContaining('"Tidy up"') },
  ]);
});

test('the hover of a done item gives its proof, and its gaps', async () => {
  const { hover } = await startEditing({ ...PROVEN, ...plan({ M1E1S1T1: 'done', M1E1S1T2: 'done' }) });
  await expect.poll(() => hover(NEXT, 'M1E1‸S1T1'), { timeout: 30_000 }).toMatch(/Assay Gate: proven/i);
  expect(await hover(NEXT, 'M1E1‸S1T2')).toContain('No evidence pack covers M1E1S1T2');
});
