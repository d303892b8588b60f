import { expect, test } from 'vitest';
import type { CodeLens, DocumentLink, Location, SymbolInformation } from 'vscode-languageserver';
import { eventually } from '../support/lsp-client';
import { CHARGE, FIRST, HANDOFF, LEDGER, MESSAGE, NEXT, SPEC, startEditing } from './language-session';
import { WBS } from './sample';

const WAIVER = 'forge/waivers/w1.yaml';
const MARKDOWN = { capabilities: { textDocument: { hover: { contentFormat: ['markdown' as const] } } } };

test('a hover tells all that is known of a work item, a session, a request or a key', async () => {
  const { hover } = await startEditing();
  await eventually(async () => {
    expect((await hover(NEXT, 'On m1e1‸s2.'))?.split('\n\n')).toEqual([
      'M1E1S2 · Reset password',
      'ingot · blocked',
      'Parent: M1E1 · Accounts · in-progress',
      'Acceptance criteria\n- A link is mailed',
      'Sessions\n- 2026-04-11-review · qa · open',
      'Evidence\n- reset · Proof of M1E1S2',
      expect.stringMatching(/^Latest commits\n- [\da-f]{7} · Mail the link \(M1E1S2\)/),
    ]);
  });
  expect(await hover(NEXT, `---\nparent_session: ‸${FIRST}\n---\n`)).toContain('review · Threat model');
  expect(await hover(NEXT, '---\nrequest_ledger_ids: [req‸-1]\n---\n')).toContain('req-1 · Audit the reset');
  expect(await hover(NEXT, '---\nstar‸ted_at: x\n---\n')).toBe(
    'started_at (required)\n\nWhen the session began.',
  );
  expect(await hover(HANDOFF, '{"open_concerns": [{"sev‸erity": 1}]}')).toContain(
    'critical, significant or minor',
  );
  expect(await hover(MESSAGE, 'Sign in (M1E1‸S1)')).toContain('M1E1S1 · Sign in');
  expect(await hover(MESSAGE, 'Sign in\n# M1E1‸S1')).toBeUndefined();
  expect(await hover(NEXT, '```\nM1E1‸S1\n```')).toBeUndefined();
  expect(await hover('README.md', 'M1E1‸S1')).toBeUndefined();
});

test("users' text stays text in a hover", async () => {
  const { hover } = await startEditing(undefined, MARKDOWN);
  const text = await hover(SPEC, '---\nid: M1E1‸S2\ntitle: "![a](http://x) <b> $(zap)"\n---\n');
  expect(text?.split('\n')[0]).toBe(String.raw`**M1E1S2 · !\[a\](http://x) \<b> $\(zap)**`);
});

test('definitions and references lead across files', async () => {
  const { ask, place } = await startEditing();
  const definition = async (path: string, marked: string) => {
    const { result } = await ask<Location>('definition', path, marked);
    return result && place(result);
  };
  const references = async (marked: string, includeDeclaration: boolean) =>
    (await ask<Location[]>('references', NEXT, marked, { context: { includeDeclaration } })).result?.map(
      place,
    );

  expect(await definition(HANDOFF, '{"work_item_refs": ["M1E1‸S1"]}')).toBe(`${WBS}:7`);
  expect(await definition(HANDOFF, '{"work_item_refs": ["M1E1‸S9"]}')).toBeNull();
  expect(await definition(HANDOFF, '{"artifact_paths": ["outputs/my ‸notes.md"]}')).toBe(
    `${FIRST}/outputs/my notes.md:1`,
  );
  expect(await definition(NEXT, `See ${FIRST}‸`)).toBe(`${FIRST}/SESSION.md:2`);
  expect(await definition(CHARGE, `[a](../${SPEC}#acceptance-‸criteria)`)).toBe(`${SPEC}:3`);
  expect(await definition(NEXT, `---\nember_log_ref: ‸${CHARGE}#active-sparks\n---\n`)).toBe(`${CHARGE}:3`);
  expect(await definition(NEXT, 'For req-1‸')).toBe(`${LEDGER}:1`);
  expect(await definition(MESSAGE, 'Refs: ‸M1E1S2')).toBe(`${SPEC}:1`);

  const uses = [
    `${LEDGER}:1`,
    `${FIRST}/SESSION.md:4`,
    `${NEXT}:1`,
    `${CHARGE}:7`,
    'forge/evidence/reset/README.md:1',
  ];
  const text = '‸M1E1S2, and not M1E1S22\n\n    M1E1S2\n';
  expect(await references(text, false)).toEqual(uses);
  expect(await references(text, true)).toEqual([`${SPEC}:1`, `${WBS}:8`, ...uses]);
  expect(await references(`---\nparent_session: ${FIRST}\n---\nAfter ‸2026-04-11-review.`, false)).toEqual([
    `${NEXT}:2`,
    `${NEXT}:4`,
  ]);
});

test('paths and tracker keys are links, and only to the repository or the web', async () => {
  const { ask, uri } = await startEditing();
  const text = `---\nparent_session: ${FIRST}\nember_log_ref: ../../../../../x\n---\npay-12, OPS-1, \`${CHARGE}\`, forge/no.md`;
  const { result, document } = await ask<DocumentLink[]>('documentLink', NEXT, text);
  expect(result?.map(({ range, target }) => [document.getText(range), target])).toEqual([
    [FIRST, uri(`${FIRST}/SESSION.md`)],
    [CHARGE, uri(CHARGE)],
    ['pay-12', 'https://tracker.example/browse/PAY-12'],
  ]);
});

test('workspace symbols are found by id and by title', async () => {
  const { client, place } = await startEditing();
  const found = await client.connection.sendRequest<SymbolInformation[]>('workspace/symbol', {
    query: 'reset',
  });
  expect(found.map(({ name, location }) => [name, place(location)])).toEqual([
    ['M1E1S2 Reset password', `${SPEC}:1`],
    ['req-1 Audit the reset', `${LEDGER}:1`],
  ]);
});

test('a lens gets its words when it is resolved, and its command gives the references', async () => {
  const { client, uri, place } = await startEditing();
  const { connection } = client;
  const commandsOn = async (path: string) => {
    const lenses = await connection.sendRequest<CodeLens[]>('textDocument/codeLens', {
      textDocument: { uri: uri(path) },
    });
    expect(lenses.filter(({ command }) => command)).toEqual([]);
    const resolved = lenses.map((lens) => connection.sendRequest<CodeLens>('codeLens/resolve', lens));
    return (await Promise.all(resolved)).map(({ command }) => command!);
  };
  const commands = await commandsOn(WBS);
  expect(commands.map(({ title }) => title)).toEqual([
    '0 of 2 done',
    'in-progress',
    'blocked · 1 session · 1 evidence pack · 1 commit',
  ]);
  expect((await commandsOn(`${FIRST}/SESSION.md`)).map(({ title }) => title)).toEqual(['open']);
  const places = await connection.sendRequest<Location[]>('workspace/executeCommand', commands[2]);
  expect(places.map(place)).toContain(`${CHARGE}:7`);
});

test('a session is shown by its title, and an unknown view is refused in words', async () => {
  const { client } = await startEditing();
  expect(await client.request('versona/children', { view: 'sessions' })).toMatchObject([
    { label: 'Waiting requests' },
    { label: 'Threat model', description: 'qa · M1E1S2 · 2026-04-11-review' },
  ]);
  await expect(client.connection.sendRequest('versona/children', { view: 'nope' })).rejects.toThrow(
    /^There is no view "nope"\. Ask for sessions, /,
  );
});

test('a control is completed, explained and followed', async () => {
  const registry = 'forge/standards-registry.yaml';
  const { labels, hover, ask, place } = await startEditing({
    [registry]: 'controls:\n  - control_id: SEC-1\n    layer: 2\n    title: Encrypt backups\n',
    [NEXT]: '',
  });
  expect(await labels(WAIVER, 'control_id: backup‸')).toEqual(['SEC-1']);
  expect(await hover(WAIVER, 'control_id: SEC‸-1')).toBe('SEC-1 · Encrypt backups\n\ncontrol · layer 2');
  expect(place((await ask<Location>('definition', NEXT, 'It meets ‸SEC-1.')).result!)).toBe(`${registry}:2`);
  expect(await labels(registry, 'controls:\n  - layer: 1\n  - control_id: A\n    ‸\n    title: B\n')).toEqual(
    [
      'layer',
      'summary',
      'authority_ref',
      'applies_when',
      'applies_to',
      'conflicts_with',
      'evidence_obligations',
      'versona_hints',
    ],
  );
});
