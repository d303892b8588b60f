import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { REQUEST_LEDGER } from '../../server/src/artifacts/ledger/request-ledger';
import { NodeHost } from '../../server/src/host/node-host';
import { handOffSession } from '../../server/src/operations/session/handoff';
import { decode, encode, type Encoding } from '../../server/src/text/encoding';
import { Markdown } from '../../server/src/text/markdown';
import { ignoreProblems } from '../../server/src/text/problem';
import { sessionsWithId } from '../../server/src/workspace/sessions';
import { anyText, onOneLine } from '../support/any-text';
import { open, openHost } from '../support/fixture';
import { hasReference, REFERENCE, Repository } from '../support/repository';
import { upstreamErrors } from '../support/upstream-schemas';

const S1 = 'forge-logs/versona/qa/s1';
const HANDOFF = `${S1}/outputs/handoff.json`;
const SESSION =
  '---\nsession_id: s1 # mine\nstarted_at: 2026-04-11T09:00:00Z\nwork_item_refs: [M1E1S1T1]\n---\n\n# Café\n\n## Handoffs\n\n- \n\n## Related\n';
const FILES = {
  'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n',
  [`${S1}/SESSION.md`]: SESSION,
  [`${S1}/outputs/notes (1).md`]: 'Notes\n',
};
const HAND_OFF = { session: 's1', summary: 'Done.' };

function setUp(files: Record<string, string | Uint8Array> = {}) {
  const opened = open({ ...FILES, ...files });
  return { ...opened, json: (name: string) => JSON.parse(opened.host.text(name)!) };
}

describe('session open', () => {
  test('writes SESSION.md and a manifest that check clean', async () => {
    const { run, json, findings } = setUp();
    const input = {
      actor: 'QA',
      id: '010',
      title: 'API review',
      ref: ['m1e1s1t1'],
      discipline: 'security',
      parent: S1,
    };
    const { result, reveal } = await run('session open', input);
    const folder = 'forge-logs/versona/qa/010';
    expect(result).toMatchObject({
      session_id: '010',
      path: folder,
      files: [`${folder}/SESSION.md`, `${folder}/session.manifest.json`],
    });
    expect(reveal).toEqual({ path: `${folder}/SESSION.md` });
    expect(json(`${folder}/session.manifest.json`)).toEqual({
      session_id: '010',
      title: 'API review',
      actor: 'qa',
      started_at: '2026-04-11T09:30:00Z',
      work_item_refs: ['M1E1S1T1'],
      work_item_kind: 'spark',
      versona_kind: 'discipline',
      discipline: 'Security',
      parent_session: S1,
    });
    expect(await findings()).toEqual([]);
  });

  test('writes to the alias root where that is in use, with a new id each time', async () => {
    const { run } = open({ 'forge/versona-sessions/qa/s1/SESSION.md': SESSION });
    const first = await run('session open', { actor: 'qa', title: 'Café: review!' });
    const second = await run('session open', { actor: 'qa', title: 'Café: review!' });
    expect(first.result.path).toMatch(
      /^forge\/versona-sessions\/qa\/2026-04-11T0930Z-cafe-review-[\da-f]{6}$/,
    );
    expect(second.result.path).not.toBe(first.result.path);
  });

  test.each([
    ...[
      '..',
      'a/b',
      'a\\b',
      'CON',
      'nul.txt',
      'a.',
      'a:b',
      'a\nb',
      '.git',
      'node_modules',
      'x'.repeat(300),
    ].flatMap((name): [object, string][] => [
      [{ actor: name }, 'cannot name a folder'],
      [{ id: name }, 'cannot name a folder'],
    ]),
    [{ actor: ' ' }, 'actor cannot be empty'],
    [{ id: 'a b' }, 'Use one such as a-b'],
    [{ actor: 'dev', id: 'S1' }, `in use by ${S1}`],
    [{ ref: ['M1E1S1T2'] }, 'Did you mean M1E1S1T1 (Login)?'],
    [{ parent: 's2' }, 'Did you mean s1?'],
  ])('refuses %j', async (input, message) => {
    const { run, host } = setUp();
    await expect(run('session open', { actor: 'qa', ...input })).rejects.toThrow(message);
    expect(host.paths).toEqual(Object.keys(FILES).sort());
  });
});

describe('session handoff', () => {
  test('writes the payload and the entry, and opens the next session', async () => {
    const { run, json, host, workspace, findings } = setUp();
    const { result } = await run('session handoff', {
      ...HAND_OFF,
      artifact: ['outputs\\notes (1).md', '/repo/docs/requirements/WBS.md'],
      concern: ['Minor: see a:b'],
      recommendation: 'proceed-with-conditions',
      next: 'Product Management',
      open_next: true,
    });
    const [next] = sessionsWithId(workspace, result.next_session_id as string);
    expect(next).toMatchObject({
      actor: 'product-management',
      discipline: 'Product Management',
      workItems: ['M1E1S1T1'],
      parent: { target: S1 },
    });
    expect(json(HANDOFF)).toEqual({
      from_session_id: 's1',
      to_session_id: next!.id,
      summary: 'Done.',
      artifact_paths: [`${S1}/outputs/notes (1).md`, 'docs/requirements/WBS.md'],
      open_concerns: [{ id: 'C1', concern: 'see a:b', severity: 'minor' }],
      top_level_recommendation: 'Proceed with conditions',
      recommended_next_actor: 'Product Management',
      work_item_refs: ['M1E1S1T1'],
      created_at: '2026-04-11T09:30:00Z',
    });
    expect(host.text(`${S1}/SESSION.md`)!.replace(/\[Handed off.*: Done\./, '')).toBe(SESSION);
    expect(host.text(`${next!.folder}/inputs/handoff.md`)).toContain(
      '(../../../qa/s1/outputs/notes%20%281%29.md)',
    );
    expect(sessionsWithId(workspace, 's1')[0]!.state).toBe('handed-off');
    expect(await findings()).toEqual([]);
  });

  test('replaces only when asked, and doubles neither the entry nor the next session', async () => {
    const { run, host } = setUp();
    const input = { ...HAND_OFF, next: 'dev', open_next: true };
    const first = await run('session handoff', input);
    await expect(run('session handoff', input)).rejects.toMatchObject({
      retry: { input: { replace: true } },
    });
    const second = await run('session handoff', { ...input, summary: 'Again.', replace: true });
    expect(second.result.next_session_id).toBe(first.result.next_session_id);
    expect(host.text(`${S1}/SESSION.md`)!.match(/Handed off.*/g)).toEqual([
      expect.stringMatching(/Again\.$/),
    ]);
  });

  test.each([
    [{ artifact: ['../secret'] }, 'outside the repository'],
    [{ artifact: ['/elsewhere/a.md'] }, 'outside the repository'],
    [{ artifact: ['gone.md'] }, 'There is no "gone.md"'],
    [{ concern: ['huge:x'] }, 'SEVERITY:TEXT'],
    [{ concern: ['minor:'] }, 'SEVERITY:TEXT'],
    [{ recommendation: 'Rewrk' }, 'Did you mean Rework?'],
    [{ open_next: true }, '--next'],
    [{ session: '../..' }, 'Unknown session'],
  ])('refuses %j', async (input, message) => {
    const { run, host } = setUp();
    await expect(run('session handoff', { ...HAND_OFF, ...input })).rejects.toThrow(message);
    expect(host.paths).toEqual(Object.keys(FILES).sort());
  });

  test('a request must be in the ledger, and passes to the next session', async () => {
    const entry = { ledger_entry_id: 'req-1', created_at: '2026-04-11T09:00:00Z', summary: 'Review' };
    const { run, json } = setUp({ [REQUEST_LEDGER.file]: JSON.stringify(entry) });
    const input = { actor: 'qa', id: 's2' };
    await expect(run('session open', { ...input, request: 'req-2' })).rejects.toThrow('Did you mean req-1?');
    await run('session open', { ...input, request: 'req-1' });
    const { result } = await run('session handoff', {
      ...HAND_OFF,
      session: 's2',
      next: 'dev',
      open_next: true,
    });
    expect(json(`${result.next_path}/session.manifest.json`).request_ledger_ids).toEqual(['req-1']);
  });

  test('an id used twice needs its folder', async () => {
    const { run } = setUp({ 'forge-logs/versona/dev/s1/SESSION.md': SESSION });
    await expect(run('session handoff', HAND_OFF)).rejects.toThrow(`forge-logs/versona/dev/s1 or ${S1}`);
    expect((await run('session handoff', { ...HAND_OFF, session: `${S1}/` })).result.path).toBe(HANDOFF);
  });

  test('a dry run lists the files and changes none', async () => {
    const { run, host } = setUp();
    const { result } = await run('session handoff', { ...HAND_OFF, dry_run: true });
    expect(result.files).toEqual([`${S1}/SESSION.md`, HANDOFF]);
    expect([host.text(HANDOFF), host.text(`${S1}/SESSION.md`)]).toEqual([undefined, SESSION]);
  });

  test.each<Encoding>([
    { charset: 'utf-8', bom: true },
    { charset: 'utf-16le', bom: true },
    { charset: 'utf-16be', bom: false },
    { charset: 'windows-1252', bom: false },
  ])('SESSION.md stays %j with CRLF', async (encoding) => {
    const before = SESSION.replaceAll('\n', '\r\n');
    const { run, host } = setUp({ [`${S1}/SESSION.md`]: encode(before, encoding)! });
    await run('session handoff', HAND_OFF);
    const text = before.replace(
      '- \r',
      '- [Handed off](outputs/handoff.json) at 2026-04-11T09:30:00Z: Done.\r',
    );
    expect(decode(host.bytes(`${S1}/SESSION.md`)!)).toEqual({ text, encoding });
  });

  test("asks with the session's outputs picked, and about the next session only once there is an actor", async () => {
    const { context } = setUp();
    const questions = await handOffSession.questions!({ session: 's1' }, context);
    expect(questions.map(({ key }) => key)).toEqual([
      'session',
      'summary',
      'artifact',
      'concern',
      'recommendation',
      'next',
    ]);
    expect(questions[2]!.choices!.filter((choice) => choice.isPicked).map(({ label }) => label)).toEqual([
      'outputs/notes (1).md',
    ]);
    expect((await handOffSession.questions!({ session: 's1', next: 'BA' }, context)).at(-1)!.key).toBe(
      'open_next',
    );
  });
});

test('whatever is typed stays text', async () => {
  await fc.assert(
    fc.asyncProperty(anyText.filter(onOneLine), async (text) => {
      const { run, json, workspace, findings } = setUp();
      const folder = (await run('session open', { actor: 'qa', title: text, discipline: text })).result
        .path as string;
      await run('session handoff', {
        session: folder,
        summary: text,
        concern: [`minor:${text}`],
        next: text,
        open_next: true,
      });
      const markdown = new Markdown(workspace.file(`${folder}/SESSION.md`)!, ignoreProblems);
      expect(markdown.frontMatter!.root.value).toEqual(json(`${folder}/session.manifest.json`));
      expect([markdown.title, markdown.headings.length]).toEqual([onOneLine(text), 6]);
      expect(json(`${folder}/outputs/handoff.json`).summary).toBe(text.trim());
      expect(await findings()).toEqual([]);
    }),
    { seed: 7, numRuns: 150 },
  );
});

test('a link that leads out of the repository is neither an artifact nor a place to write', async () => {
  const [repository, outside] = [new Repository(FILES), new Repository({ 'a.md': 'A' })];
  fs.symlinkSync(outside.root, repository.path('forge-logs/versona/out'));
  const { run } = openHost(new NodeHost(repository.root));
  await expect(run('session open', { actor: 'out' })).rejects.toThrow('outside the repository');
  await expect(
    run('session handoff', { ...HAND_OFF, artifact: ['forge-logs/versona/out/a.md'] }),
  ).rejects.toThrow('inside the repository');
  expect(fs.readdirSync(outside.root)).toEqual(['a.md']);
});

test.skipIf(!hasReference)(
  'the sample workspace gains no finding, and the upstream schemas accept what is written',
  async () => {
    const repository = Repository.copyOf(path.join(REFERENCE, 'samples/forge-workspace'));
    const { run, findings } = openHost(new NodeHost(repository.root));
    const before = await findings();
    const opened = await run('session open', { actor: 'shared', ref: ['M1E1S1T1'], title: 'a: [b' });
    for (const session of [opened.result.session_id, '20261221-093000-a1b2']) {
      const { result } = await run('session handoff', {
        session,
        summary: 'Done.',
        artifact: ['docs/ROADMAP.md'],
        concern: ['critical:x'],
        recommendation: 'Rework',
        next: 'Testing',
        open_next: true,
      });
      const json = (name: unknown) => JSON.parse(repository.read(name as string));
      expect(upstreamErrors('handoff-payload', json(result.path))).toEqual([]);
      expect(upstreamErrors('session-manifest', json(`${result.next_path}/session.manifest.json`))).toEqual(
        [],
      );
    }
    expect(await findings()).toEqual(before);
  },
);
