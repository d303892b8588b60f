import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applicableInput } from '../../server/src/lsp/interview';
import { newWork } from '../../server/src/operations/work/work-new';
import { operate, project, TASK, WBS } from '../evidence/project';
import { open } from '../support/fixture';

const PLAN = { 'docs/requirements/WBS.md': WBS };
const CHARGE = 'forge/charge.md';

function opened(files: Record<string, string> = {}) {
  const fixture = open({ ...PLAN, ...files });
  const read = (path: string) => {
    const file = fixture.host.read(path, Infinity);
    return file.status === 'read' ? Buffer.from(file.bytes).toString() : '';
  };
  return { ...fixture, read };
}

describe('the Charge', () => {
  test('keeps the Active Epics form through an edit and a new day', async () => {
    const table = '| id | status | actor |\n|---|---|---|\n| M1E1S1 | planned | kim |\n';
    const { run, read } = opened({ [CHARGE]: `---\ndate: 2020-01-01\n---\n\n## Active Epics\n\n${table}` });
    await run('charge set', { id: 'M1E1S1', status: 'in-progress' });
    expect((await run('charge new')).result.carried).toEqual(['M1E1S1']);
    expect(read(CHARGE)).toMatch(/## Active Epics[^#]*\| M1E1S1 \| in-progress \| kim \|/);
  });

  test('takes its iteration from the cadence', async () => {
    const { today } = opened().workspace;
    const start = new Date(Date.parse(today) - 15 * 86_400_000).toISOString().slice(0, 10);
    const { run } = opened({
      'forge/forge.config.yaml': 'team: { iteration_weeks: 1 }\n',
      'forge/versona.config.yaml': `cadence: { start: ${start} }\n`,
    });
    expect((await run('charge new')).result.iteration).toBe('F3');
  });

  test('raises no warning in the archive for a link that held where it was written', async () => {
    const old = '---\ndate: 2020-01-01\n---\n\n# Charge\n\nSee [the plan](../docs/requirements/WBS.md).\n';
    const { run, underlined } = opened({ [CHARGE]: old });
    expect((await run('charge new')).result.archived).toBe('forge/charge-archive/charge-2020-01-01.md');
    expect(await underlined()).toEqual([]);
  });
});

describe('sessions', () => {
  test('a spike closes only with its finding', async () => {
    const { run, read, underlined } = opened();
    const spike = { actor: 'kim', id: 'cache', timebox: '4h', hypothesis: 'A cache halves it' };
    const { result } = await run('session spike', spike);
    await expect(run('session close', { session: 'cache' })).rejects.toThrow('has not said what it found');
    await run('session close', { session: 'cache', finding: 'It does' });
    expect(read(`${String(result.path)}/outputs/SPIKE-CLOSE.md`)).toMatch(
      /A cache halves it[^]*4h[^]*It does/,
    );
    expect(await underlined()).toEqual([]);
  });

  test.each([true, false])('a merge hears a review in a handoff (report begun: %s)', async (isBegun) => {
    const { run } = opened();
    await run('session open', { actor: 'lead', id: 'all', ref: [TASK] });
    await run('session open', { actor: 'kim', id: 'one', parent: 'all', discipline: 'Security' });
    if (isBegun) await run('session report', { session: 'one' });
    const verdict = { summary: 'Seen', concern: ['critical:Leaks'], recommendation: 'Rework' };
    await run('session handoff', { session: 'one', ...verdict });
    expect((await run('session merge', { session: 'all' })).result).toMatchObject({
      recommendation: 'Rework',
      concerns: [{ concern: 'Leaks', severity: 'critical', disciplines: ['Security'] }],
      undecided: [],
    });
  });
});

describe('work', () => {
  test('new work goes under the row whose menu asked for it', () => {
    const input = { id: 'M1E1S1', ref: ['M1E1S1'] };
    const call = { root: '', operation: 'work new', input, isFromNode: true };
    expect(applicableInput(newWork, call)).toEqual({ parent: 'M1E1S1' });
  });

  test('its branch is taken back if the Charge cannot be written', async () => {
    const repository = project();
    const branches = () => repository.git(['branch']).trim().split(/\n\s*/);
    // A hook stands in for whatever gets in the way between the two steps.
    repository.write('.git/hooks/post-checkout', '#!/bin/sh\ntouch forge\n');
    fs.chmodSync(repository.path('.git/hooks/post-checkout'), 0o755);
    await expect(operate(repository.root, 'work branch', { id: TASK })).rejects.toThrow(CHARGE);
    expect(branches()).toEqual(['* main']);

    for (const path of ['.git/hooks/post-checkout', 'forge']) fs.rmSync(repository.path(path));
    await operate(repository.root, 'work branch', { id: TASK });
    expect(branches()).toEqual([`* feature/${TASK}-login`, 'main']);
    expect(repository.read(CHARGE)).toContain('| in-progress |');
  });

  test("another tool's item is refused, and nothing is written", async () => {
    const { run, read } = opened({
      '.beads/issues.jsonl': '{"id":"task-1","title":"Pay","status":"open"}\n',
    });
    await expect(run('work start', { id: 'task-1' })).rejects.toMatchObject({ code: 'foreign-work-item' });
    expect(read(CHARGE)).toBe('');
  });
});
