/** A plan and a ledger that are large enough to be read in passages, whose places must follow every edit. */
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Location } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LspClient, uriOf } from '../support/lsp-client';
import { requestLine, session } from '../support/records';
import { Repository } from '../support/repository';
import { LEDGER } from './language-session';
import { WBS } from './sample';

const TIMES = /[\d-]{10}T[\d:]{8}Z/g;

const numbers = (length: number) => Array.from({ length }, (_, index) => index + 1);
const row = (id: string, needs = '') => `| ${id} | The task called ${id} | ${needs} | planned |\n`;
/** It makes the plan so long that its text is not copied for each edit. */
const PROSE = 'A paragraph on what the plan is for, and for whom.\n\n'.repeat(1300);
const story = (id: string) =>
  `## ${id} — A story\n\n| Task ID | Task | Depends on | Status |\n| --- | --- | --- | --- |\n` +
  `${numbers(150)
    .map((task) => row(`${id}T${task}`))
    .join('')}\n`;

const FILES = {
  [WBS]:
    `# Plan\n\n${PROSE}${['M1E1S1', 'M1E1S2', 'M1E1S3'].map(story).join('')}See [the story](#m1e1s1--a-stor).\n`.replace(
      row('M1E1S3T140'),
      row('M1E1S3T140', 'M1E1S3T99, M1E1S3T1400'),
    ),
  [LEDGER]: [
    ...numbers(200).map((number) =>
      requestLine(`req-${number}`, { work_item_refs: [`M1E1S3T${number % 100 || 1}`] }),
    ),
    requestLine('req-150', { work_item_refs: ['M1E1S3T50'] }),
    requestLine('req-last', { status: 'opne' }),
  ].join(''),
  ...session('qa/s1', { work_item_refs: ['M1E1S3T99'], request_ledger_ids: ['req-199'] }),
};

const EDITS: [string, string, string][] = [
  [WBS, '# Plan\n', '# Plan\n\nA word\non what follows.\n'],
  [LEDGER, requestLine('req-2', { work_item_refs: ['M1E1S3T2'] }), ''],
  [WBS, row('M1E1S2T70'), row('M1E1S2T70') + row('M1E1S2T151', 'M1E1S3T99')],
  [LEDGER, '"req-70"', '"req-seventy"'],
  [WBS, row('M1E1S1T9'), ''],
];

/** The words at which to ask. */
const CURSORS: [string, string][] = [
  [WBS, 'M1E1S3T99 |'],
  [WBS, 'M1E1S3T99,'],
  [WBS, 'M1E1S3T1400'],
  [WBS, 'm1e1s1--a-stor'],
  [LEDGER, 'req-199'],
  [LEDGER, 'M1E1S3T99'],
  [LEDGER, 'opne'],
];

const OPERATIONS: [string, Record<string, unknown>][] = [
  ['work new', { title: 'Export the totals', parent: 'M1E1S3' }],
  ['charge add', { id: 'M1E1S3T99' }],
  ['work start', { id: 'M1E1S3T120' }],
  ['charge set', { id: 'M1E1S3T99', status: 'done' }],
  ['session close', { session: 's1' }],
  ['intake', { summary: 'Count them again', ref: ['M1E1S3T151'] }],
];

async function start(files: Record<string, string>) {
  const repository = new Repository(files);
  const client = await LspClient.start([repository.root]);
  const root = uriOf(repository.root);
  const uri = (path: string) => uriOf(repository.path(path));
  for (const path of [WBS, LEDGER]) await client.open(uri(path), repository.read(path));
  const text = (path: string) => client.textOf(uri(path));
  const ask = <T>(method: string, path: string, word: string) => {
    const position = TextDocument.create('', '', 1, text(path)).positionAt(text(path).indexOf(word) + 1);
    return client.connection.sendRequest<T>(`textDocument/${method}`, {
      textDocument: { uri: uri(path) },
      position,
      range: { start: position, end: position },
      context: { includeDeclaration: true, diagnostics: [] },
      newName: 'M1E1S3T999',
    });
  };
  const tree = async (parent?: string): Promise<unknown[]> => {
    const nodes = await client.request('versona/children', { view: 'sparks', parent });
    return Promise.all(nodes.map(async (node) => [node, node.children && (await tree(node.id))]));
  };

  /** All that the editor can be told, less what differs between two servers on the same text. */
  async function answers() {
    const all: unknown[] = [await tree()];
    for (const [path, word] of CURSORS) {
      for (const method of ['hover', 'definition', 'references', 'rename', 'codeAction'])
        all.push(await ask(method, path, word).catch(String));
    }
    for (const path of [WBS, LEDGER]) {
      for (const method of ['codeLens', 'documentLink']) all.push(await ask(method, path, ''));
      all.push(client.diagnostics(uri(path)));
    }
    const json = JSON.stringify(all, (key, value) => (key === 'version' ? undefined : value), 1);
    return json.replaceAll(root, '').replace(TIMES, '');
  }
  return { client, root, uri, text, ask, answers, repository };
}

test.each(['\n', '\r\n'])(
  'after edits that move lines, answers and commands are those of a fresh start (%j)',
  async (eol) => {
    const ended = (text: string) => text.replaceAll('\n', eol);
    const edited = await start({ ...FILES, [WBS]: ended(FILES[WBS]), [LEDGER]: ended(FILES[LEDGER]) });
    await edited.answers();
    for (const [path, from, to] of EDITS) {
      expect(edited.text(path)).toContain(ended(from));
      await edited.client.replace(edited.uri(path), ended(from), ended(to));
      await edited.client.settled();
    }
    const fresh = await start({ ...FILES, [WBS]: edited.text(WBS), [LEDGER]: edited.text(LEDGER) });
    expect(await edited.answers()).toBe(await fresh.answers());

    const { range } = await edited.ask<Location>('definition', LEDGER, 'M1E1S3T99');
    expect(edited.text(WBS).split(eol)[range.start.line]).toBe(row('M1E1S3T99').trim());
    expect(await edited.client.codes(edited.uri(WBS))).toEqual(['unknown-work-item', 'broken-anchor']);
    expect(await edited.client.codes(edited.uri(LEDGER))).toEqual(['repeated-ledger-line', 'invalid-value']);

    const ledger = edited.text(LEDGER);
    for (const { client, root } of [edited, fresh]) {
      for (const [operation, input] of OPERATIONS)
        expect(await client.request('versona/run', { root, operation, input })).toMatchObject({
          hasFailed: false,
        });
    }
    expect(edited.text(WBS)).toContain(ended(`${row('M1E1S3T150')}| M1E1S3T151 | Export the totals |`));
    expect(edited.text(WBS)).toBe(fresh.repository.read(WBS));
    const appended = edited.text(LEDGER).replace(ledger, '').trim().split(eol);
    expect(appended.map((line) => JSON.parse(line))).toMatchObject([
      { ledger_entry_id: 'req-199', status: 'closed' },
      { work_item_refs: ['M1E1S3T151'], status: 'open' },
    ]);
  },
);

test('a ledger that fitted a small heap is not refused later for the memory that it takes itself', async () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=256');
  onTestFinished(() => void vi.unstubAllEnvs());
  const lines = numbers(63_000).map((number) => requestLine(`req-${number}`));
  const { client, uri, text } = await start({ [WBS]: '# Plan\n', [LEDGER]: lines.join('') });
  for (const id of ['one', 'two', 'three']) {
    await client.type(uri(LEDGER), text(LEDGER) + requestLine(id));
    expect(await client.codes(uri(LEDGER))).toEqual([]);
  }
});
