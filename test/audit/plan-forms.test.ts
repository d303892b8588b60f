import { expect, test } from 'vitest';
import { workItem } from '../../server/src/workspace/work';
import { check, open } from '../support/fixture';
import { LEDGERS, session, SESSIONS } from '../support/records';

const CSV = 'Task ID,Task,Status,Dependencies\nM1E1S1T1,Café,done,M1E1S1T9\n';
const MARKDOWN =
  '| Task ID | Task | Status | Dependencies |\n|-|-|-|-|\n| M1E1S1T1 | Café | done | M1E1S1T9 |\n';
const FORMS: Record<string, (text: string) => string | Buffer> = {
  clean: (text) => text,
  'BOM and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'other headers': (text) => text.replace('Task ID', ' TASK  id ').replace('Status', 'status '),
  semicolons: (text) => text.replaceAll(',', ';'),
  'a title': (text) => `Our plan\n\n${text}`,
  'empty rows': (text) => text.replace(/^(\| )?M1/m, text === CSV ? ',,,\n\n$&' : '| | | | |\n$&'),
  'no outer pipes': (text) => text.replace(/^\| ?| ?\|$/gm, ''),
};

test.each(Object.keys(FORMS))('a plan saved with %s', async (form) => {
  for (const [name, text] of Object.entries({ 'WBS.csv': CSV, 'WBS.md': MARKDOWN })) {
    const { workspace, underlined } = open({ [`docs/requirements/${name}`]: FORMS[form]!(text) });
    expect(workItem(workspace, 'M1E1S1T1')).toMatchObject({ title: 'Café', status: 'done' });
    expect(await underlined()).toEqual(['warning unknown-work-item: M1E1S1T9']);
  }
});

test('a matrix names work, and a shifted row or a missing id column is explained', async () => {
  await check(`
    //- docs/requirements/WBS.csv
    Story ID,Title
    M1E1S1,Split, fairly
    //            ^^^^^^ syntax-error: double quotes
    //- docs/requirements/old/WBS.csv
    Thing,Name
    // ! missing-field: Task ID
    M1E1S2,Two
    //- docs/requirements/traceability/tests.csv
    Test;Stories;Note
    TC-1;M1E1S1, M1E1S7;as in M1E1S8
    //           ^^^^^^ unknown-work-item`);
});

test.each([
  'docs/requirements/WBS.csv',
  'docs/requirements/traceability/a.csv',
  'docs/architecture/a.md',
  'forge/evidence/p/manifest.json',
  'forge/forge.config.yaml',
  `${LEDGERS}/request-ledger.jsonl`,
])('a conflict in %s is reported', async (path) => {
  expect(await open({ [path]: '<<<<<<< HEAD\n=======\n>>>>>>> other\n' }).findings()).toEqual([
    `${path}:1 conflict-marker`,
  ]);
});

test('ids joined in one string are reported, and a label is not', async () => {
  const { underlined } = open(
    session('qa/s1', { work_item_refs: ['M1E1S1, M1E1S2', 'cache spike, round 2'] }),
  );
  expect((await underlined()).filter((line) => line.startsWith('warning'))).toEqual([
    'warning joined-ids: M1E1S1, M1E1S2',
  ]);
});

test('the profile finds its three faults, and only when it is chosen', async () => {
  const files = {
    'docs/requirements/WBS.csv': 'ID,Title\n',
    'docs/requirements/risks.json': '{}',
    'docs/requirements/risks.xlsx': '\0',
    'docs/requirements/order.schema.json': '{}',
    'docs/product/terms.md':
      'Forge Spark M1 ships.\nProduct Spark M1 has Forge Spark M1E1S1T1.\nNever write Forge Spark M1.\n',
    'imports/cursor-history/raw/chat.json': '{}',
    'forge/evidence/p/results.csv': 'a,b\n',
    [`${SESSIONS}/qa/s1/outputs/scan.json`]: '{}',
    'blueprints/ember-logs/2026-04-11.md': '',
    'blueprints/sdlc/templates/forge/charge.md': '',
  };
  expect(await open(files).findings()).toEqual([]);
  expect(
    await open({ ...files, 'forge/versona.config.yaml': 'profile: markdown-canonical\n' }).findings(),
  ).toEqual([
    'docs/product/terms.md:1 confused-sparks',
    'docs/requirements/WBS.csv:1 non-markdown-artifact',
    'docs/requirements/risks.json:1 non-markdown-artifact',
    'forge/versona.config.yaml:1 history-in-blueprints',
    'forge/versona.config.yaml:1 non-markdown-artifact',
  ]);
});

test.each([
  ['Windows-1251', '\xcb\xf3\xe4\xe8', ['warning uncertain-encoding: Ëóäè']],
  ['UTF-8 with a stray byte', 'Caf\xc3\xa9 Zo\xeb', ['warning uncertain-encoding: \uFFFD']],
  ['Windows-1252', '\x93Cr\xe9\xe9\x94 \x97\x97\x97\x97 a\xe7\xe3o', []],
])('a title in %s', async (_name, title, expected) => {
  const bytes = Buffer.from(`ID,Title\nM1E1S1,${title}\n`, 'latin1');
  expect(await open({ 'docs/requirements/WBS.csv': bytes }).underlined()).toEqual(expected);
});

test.each([
  ['', 'the file is empty'],
  ['```json\n{}\n```\n', 'Markdown code fence'],
])('JSON saved as %j gets a message that names the cause', async (text, cause) => {
  const findings = await open({ 'forge/evidence/p/manifest.json': text }).checker.allFindings();
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
});

test('a ledger saved as a JSON list is told its form', async () => {
  const [first] = await open({ [`${LEDGERS}/request-ledger.jsonl`]: '[\n]\n' }).checker.allFindings();
  expect(first?.message).toContain('one whole object on each line');
});
