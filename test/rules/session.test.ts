import { describe, expect, test } from 'vitest';
import { applyFix } from '../support/fixes';
import { check, open } from '../support/fixture';
import { handoffText, session, SESSIONS, TIME } from '../support/records';

const UUID = '3f2b8c1e-5d4a-4b6f-9a7c-0e1d2c3b4a59';
const S1 = `${SESSIONS}/qa/s1`;

describe('session ids', () => {
  test('an id unlike its folder is changed to its name', async () => {
    const opened = await check(`
      //- forge/versona-sessions/qa/s1/SESSION.md
      ---
      session_id: s9
      //          ^^ session-id-mismatch: Change it to s1
      started_at: 2026-04-11T09:30:00Z
      work_item_refs: []
      ---
    `);
    await applyFix(opened, 'session-id-mismatch');
    expect(await opened.findings()).toEqual([]);
  });

  test('a session with a UUID is known by it and by its folder', async () => {
    const opened = open({
      ...session('qa/s1', { session_id: UUID }),
      ...session('qa/s2', { parent_session: UUID }),
      [`${SESSIONS}/qa/s2/outputs/handoff.json`]: handoffText({ from_session_id: 's1', to_session_id: UUID }),
    });
    expect(await opened.findings()).toEqual([]);
  });

  test('an id in two folders is an error in both', async () => {
    const opened = open({ ...session('qa/s1'), ...session('ux/s1') });
    expect(await opened.underlined()).toEqual(Array(2).fill('error duplicate-session-id: s1'));
  });

  test('spaces are an error in front matter, and a warning in JSON', async () => {
    const manifest = JSON.stringify({ session_id: 'a b', started_at: TIME });
    const opened = open({ ...session('qa/a b'), [`${SESSIONS}/qa/a b/session.manifest.json`]: manifest });
    expect(await opened.underlined()).toEqual([
      'error invalid-session-id: a b',
      'warning invalid-session-id: a b',
    ]);
  });

  test('a mistyped id in a handoff is changed to the nearest', async () => {
    const opened = open({
      ...session('qa/review'),
      [`${SESSIONS}/qa/review/outputs/handoff.json`]: handoffText({ to_session_id: 'reveiw' }),
    });
    expect(await opened.underlined()).toEqual(['warning unknown-session: reveiw']);
    await applyFix(opened, 'unknown-session');
    expect(await opened.findings()).toEqual([]);
  });
});

describe('front matter', () => {
  test("it is added from the folder's name where there is none", async () => {
    const path = `${SESSIONS}/qa/20260411-093000-a1b2/SESSION.md`;
    const opened = open({ [path]: '# Review\n' });
    expect(await opened.underlined()).toEqual(['error missing-front-matter: # Review']);
    await applyFix(opened, 'missing-front-matter');
    expect(opened.host.text(path)).toContain(`started_at: ${TIME}`);
    expect(await opened.findings()).toEqual([]);
  });

  test('a manifest can stand in for it', async () => {
    const manifest = `session_id: s1\nstarted_at: ${TIME}\nwork_item_refs: []\n`;
    const opened = open({ [`${S1}/SESSION.md`]: '# Review\n', [`${S1}/session.manifest.yaml`]: manifest });
    expect(await opened.findings()).toEqual([]);
  });

  test.each([
    ['session_id: s1\n', ['error missing-field: ---']],
    ['', ['error missing-field: ---', 'error missing-field: ---']],
    [`session_id: s1\nstarted_at: ${TIME}\n`, ['info missing-recommended-field: ---']],
  ])('what is left out of %j is shown on the fence', async (fields, expected) => {
    expect(await open({ [`${S1}/SESSION.md`]: `---\n${fields}---\n` }).underlined()).toEqual(expected);
  });

  test.each([
    [{ versona_kind: 'disciplin' }, 'warning unknown-versona-kind: disciplin'],
    [{ work_item_kind: 'sparc' }, 'error invalid-value: sparc'],
    [{ ended_at: '2026-04-11 10:00' }, 'warning missing-time-zone: 2026-04-11 10:00'],
  ])('%j has a fix', async (fields, finding) => {
    const opened = open(session('qa/s1', fields));
    expect(await opened.underlined()).toEqual([finding]);
    await applyFix(opened, finding.split(/[ :]/)[1]!);
    expect(await opened.findings()).toEqual([]);
  });

  test('a spike may cite a free label', async () => {
    const opened = open({
      'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n',
      ...session('qa/s1', { work_item_kind: 'spike_general', work_item_refs: ['try passkeys', 'spike-1'] }),
    });
    expect(await opened.findings()).toEqual([]);
  });
});

describe('parents', () => {
  test.each([
    S1,
    `${S1}/`,
    `${S1}/SESSION.md`,
    S1.replaceAll('/', '\\'),
    '../../qa/s1',
    'qa/s1',
    's1',
    'https://example.com/s',
  ])('%s is a parent', async (parent_session) => {
    expect(await open({ ...session('qa/s1'), ...session('ux/s2', { parent_session }) }).findings()).toEqual(
      [],
    );
  });

  test('a parent under the wrong actor is found', async () => {
    const opened = open({
      ...session('qa/s1'),
      ...session('ux/s2', { parent_session: `${SESSIONS}/ux/s1` }),
    });
    expect(await opened.underlined()).toEqual([`warning missing-parent-session: ${SESSIONS}/ux/s1`]);
    await applyFix(opened, 'missing-parent-session');
    expect(await opened.findings()).toEqual([]);
  });

  test('a cycle is shown on the link that runs forward in time, and not on a chain that leads into it', async () => {
    const opened = open({
      ...session('qa/a', { parent_session: 'b', started_at: '2026-04-12T00:00:00Z' }),
      ...session('qa/b', { parent_session: 'a' }),
      ...session('qa/c', { parent_session: 'a' }),
    });
    expect(await opened.findings()).toEqual([`${SESSIONS}/qa/b/SESSION.md:5 session-cycle`]);
    expect((await opened.checker.allFindings())[0]!.message).toContain('b → a → b');
  });

  test.each([S1, 's1'])('a session is not its own parent, as %s', async (parent_session) => {
    expect(await open(session('qa/s1', { parent_session })).underlined()).toEqual([
      `error session-cycle: ${parent_session}`,
    ]);
  });
});

describe('a manifest and its SESSION.md', () => {
  const withManifest = (index: Record<string, unknown>, manifest: Record<string, unknown>) =>
    open({
      ...session('qa/s0'),
      ...session('qa/s1', index),
      [`${S1}/session.manifest.json`]: JSON.stringify({ session_id: 's1', started_at: TIME, ...manifest }),
    });

  test('they agree where they mean the same', async () => {
    const opened = withManifest(
      {
        started_at: '2026-04-11 11:30+02:00',
        work_item_refs: ['a', 'B'],
        parent_session: '../s0',
        discipline: null,
      },
      { work_item_refs: ['b', 'a', 'a'], parent_session: `${SESSIONS}/qa/s0`, process_id: null },
    );
    expect(await opened.findings()).toEqual([]);
  });

  test.each([
    [{ work_item_refs: ['a'] }, { work_item_refs: [] }, '[]'],
    [{ started_at: '2026-04-11 10:30Z' }, {}, TIME],
    [{ discipline: 'UX "research"' }, { discipline: 'Security' }, 'Security'],
  ])('%j is copied over %j', async (index, manifest, underlined) => {
    const opened = withManifest(index, manifest);
    expect(await opened.underlined()).toEqual([`warning manifest-mismatch: ${underlined}`]);
    await applyFix(opened, 'manifest-mismatch');
    expect(await opened.findings()).toEqual([]);
  });
});
