import { describe, expect, test } from 'vitest';
import { decode, encode, type Encoding } from '../../server/src/text/encoding';
import { limits } from '../../server/src/text/limits';
import { sessions } from '../../server/src/workspace/sessions';
import { open } from '../support/fixture';
import { handoffText, LEDGERS, requestLine, SESSIONS, sessionText, TIME } from '../support/records';

const INDEX = `${SESSIONS}/qa/s1/SESSION.md`;
const MANIFEST = `${SESSIONS}/qa/s1/session.manifest.yaml`;
const HANDOFF = `${SESSIONS}/qa/s1/outputs/handoff.json`;
const LEDGER = `${LEDGERS}/request-ledger.jsonl`;

const codesIn = async (path: string, content: string | Uint8Array) =>
  (await open({ [path]: content }).checker.allFindings()).map(({ code }) => code);

describe('front matter', () => {
  test.each(['js', 'javascript', 'JS', ' js', 'coffee', 'json'])(
    '---%s is never evaluated',
    async (language) => {
      expect(await codesIn(INDEX, `---${language}\n{ a: (globalThis.wasRun = true) }\n---\n`)).toEqual([
        'syntax-error',
      ]);
      expect('wasRun' in globalThis).toBe(false);
    },
  );

  test('the same broken text gives its error each time', async () => {
    const text = '---\nsession_id: [s1\n---\n';
    expect([await codesIn(INDEX, text), await codesIn(INDEX, text)]).toEqual([
      ['syntax-error'],
      ['syntax-error'],
    ]);
  });

  test('values stay the text that was typed', () => {
    const text = '---\nsession_id: 010\nstarted_at: 2026-04-11T09:30\nwork_item_refs: [1.10, 1e3]\n---\n';
    expect(sessions(open({ [INDEX]: text }).workspace)).toMatchObject([
      { id: '010', startedAt: '2026-04-11T09:30', workItems: ['1.10', '1e3'] },
    ]);
  });

  test.each([
    ['an unclosed block', '---\nsession_id: s1\n', 'syntax-error'],
    ['a closing ----', '---\nsession_id: s1\n----\n', 'syntax-error'],
    ['an opening ----', '----\nsession_id: s1\n---\n', 'missing-front-matter'],
    ['a block of plain text', '---\nhello\n---\n', 'invalid-value'],
    ['a repeated key', sessionText('s1').replace('\n', '\nsession_id: s1\n'), 'syntax-error'],
    ['an empty file', '', 'missing-front-matter'],
  ])('%s is one finding', async (_name, text, code) => {
    expect(await codesIn(INDEX, text)).toEqual([code]);
  });

  test('a key that only starts like a fence does not end the block', async () => {
    expect(
      await codesIn(INDEX, `---\nsession_id: s1\n---x: 1\nstarted_at: ${TIME}\nwork_item_refs: []\n---\n`),
    ).toEqual([]);
  });
});

describe('conflict markers', () => {
  const conflict = (ours: string, theirs: string) =>
    `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;

  test.each([
    [
      INDEX,
      `---\nsession_id: s1\n${conflict(`started_at: ${TIME}`, 'started_at: 2026-04-12T09:30:00Z')}---\n`,
    ],
    [INDEX, conflict(sessionText('s1'), sessionText('s1'))],
    [INDEX, sessionText('s1') + conflict('One', 'Two')],
    [INDEX, `${sessionText('s1')}>>>>>>> topic\n`],
    [HANDOFF, conflict(handoffText(), handoffText())],
  ])('they are the one finding in %s (%#)', async (path, text) => {
    expect(await codesIn(path, text)).toEqual(['conflict-marker']);
  });

  test('the session stays listed', () => {
    const { workspace } = open({ [INDEX]: `---\n${conflict('session_id: s1', 'session_id: s2')}---\n` });
    expect(sessions(workspace)).toHaveLength(1);
  });

  test.each(['```', '~~~'])('in a %s fence they are an example', async (fence) => {
    expect(
      await codesIn(INDEX, `${sessionText('s1')}Title\n=======\n\n${fence}\n${conflict('a', 'b')}${fence}\n`),
    ).toEqual([]);
  });
});

describe('encodings', () => {
  const encodings: Encoding[] = [
    { charset: 'utf-8', bom: true },
    { charset: 'utf-16le', bom: true },
    { charset: 'utf-16le', bom: false },
    { charset: 'utf-16be', bom: true },
    { charset: 'windows-1252', bom: false },
  ];
  const text = sessionText('s1', { discipline: 'Café — “€”', versona_kind: 'metta' });

  test.each(encodings.flatMap((encoding) => ['\n', '\r\n', '\r'].map((eol) => [encoding, eol] as const)))(
    '%j with %j is read with the right positions',
    async (encoding, eol) => {
      const bytes = encode(text.replaceAll('\n', eol), encoding)!;
      const opened = open({ [INDEX]: bytes });
      expect(decode(bytes)?.encoding).toEqual(encoding);
      expect(sessions(opened.workspace)[0]?.discipline).toBe('Café — “€”');
      expect(await opened.findings()).toEqual([`${INDEX}:6 unknown-versona-kind`]);
      expect(await opened.underlined()).toEqual(['warning unknown-versona-kind: metta']);
    },
  );

  test('a binary file is one finding', async () => {
    expect(await codesIn(INDEX, Uint8Array.of(0x89, 0x50, 0, 0, 1))).toEqual(['unreadable-file']);
  });
});

describe('limits', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  const aliases = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`);

  test.each([
    ['a large file', INDEX, 'x'.repeat(limits.documentBytes + 1)],
    ['deep JSON', HANDOFF, nested(100_000)],
    ['deep YAML', MANIFEST, `a: ${nested(100_000)}`],
    ['aliases that multiply', MANIFEST, `k0: &k0 [a]\n${aliases.join('\n')}`],
    [
      'a long ledger line',
      LEDGER,
      requestLine('r1', { note: 'x'.repeat(limits.recordLength) }) + requestLine('r2'),
    ],
  ])('%s is one finding', async (_name, path, text) => {
    expect(await codesIn(path, text)).toEqual(['limit-exceeded']);
  });

  test('nesting up to the limit is read', async () => {
    expect(await codesIn(HANDOFF, handoffText({ extra: JSON.parse(nested(limits.nesting - 1)) }))).toEqual(
      [],
    );
  });

  test('an alias inside its own anchor does not loop', async () => {
    expect(await codesIn(MANIFEST, `session_id: s1\nstarted_at: ${TIME}\nwork_item_refs: &a [*a]\n`)).toEqual(
      ['invalid-value'],
    );
  });
});
