import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import type { Trace } from '../../server/src/operations/trace/model';
import { openHost } from '../support/fixture';
import { LEDGERS, requestLine, SESSIONS, sessionText } from '../support/records';
import { Repository } from '../support/repository';

const ID = 'M1E1S1T1';

function setUp() {
  const repository = new Repository({
    'docs/requirements/WBS.md': `| Task ID | Task | Status |\n|---|---|---|\n| ${ID} | Login | done |\n| M1E1S1T2 | Logout | planned |\n`,
    'docs/requirements/M1/M1E1S1-story.md': '---\nid: M1E1S1\ntitle: Accounts\n---\n',
    [`${LEDGERS}/request-ledger.jsonl`]: requestLine('r1') + requestLine('r2'),
    [`${SESSIONS}/qa/s1/SESSION.md`]: sessionText('s1', { work_item_refs: [ID], request_ledger_ids: ['r1'] }),
    [`${SESSIONS}/qa/s2/SESSION.md`]: sessionText('s2', { work_item_refs: ['M1E1S1T2'] }),
    'ember-logs/2026-04-11.md': `<!-- spark_refs: [${ID}] -->\n\n## Decision: Use cookies\n`,
  }).init();
  repository.commit('Plan');
  repository.write('login.js', 'one');
  const hash = repository.commit(`Add login (${ID})`);
  const opened = openHost(new NodeHost(repository.root));
  const trace = async (input: Record<string, unknown>) => {
    opened.workspace.update();
    const { result, text } = await opened.run('trace', input);
    return { ...(result as unknown as Trace), text };
  };
  return { ...opened, repository, hash, trace };
}

test('a trace runs from the request to the gate, and follows the proof', async () => {
  const { trace, run, repository, hash } = setUp();
  expect((await trace({ id: ID })).gate?.gaps[0]?.code).toBe('no-pack');
  repository.write('result.txt', 'ok');
  repository.commit('Keep a result');
  await run('evidence new', { pack: 'login', ref: [ID] });
  await run('evidence add', { pack: 'login', file: ['result.txt'], type: 'tests' });

  const { edges, nodes, gate } = await trace({ id: ID.toLowerCase() });
  expect(edges.map(({ from, to }) => `${from} > ${to}`.replaceAll(ID, 'ID'))).toEqual([
    'request:r1 > work:ID',
    'spec:M1E1S1 > work:ID',
    `work:ID > session:${SESSIONS}/qa/s1`,
    'work:ID > decision:ember-logs/2026-04-11.md#decision-use-cookies',
    `work:ID > commit:${hash}`,
    'work:ID > pack:login',
    'pack:login > evidence:login/tests',
    'evidence:login/tests > gate:ID',
  ]);
  expect(nodes.at(-2)).toMatchObject({ status: 'supports', file: 'forge/evidence/login/result.txt' });
  expect(gate).toMatchObject({ result: 'pass', score: 1 });

  repository.write('login.js', 'two');
  const stale = await trace({ id: ID });
  expect(stale.nodes.slice(-2).map(({ status }) => status)).toEqual(['stale', 'stale']);
  expect(stale.text).toMatch(/Gate +stale[^]*login\.js/);
});

test('a parent includes its children, and what is over the limit is counted', async () => {
  const { trace, repository, run } = setUp();
  for (const number of [1, 2, 3]) repository.commit(`Step ${number} for ${ID} and M1E1S1T2`);
  const { totals, nodes, text } = await trace({ id: 'M1E1S1', limit: 2 });
  expect(totals).toMatchObject({ child: 2, session: 2, commit: 4 });
  expect(nodes.filter(({ kind }) => kind === 'commit')).toHaveLength(2);
  expect(text).toContain('and 2 more (--limit 4 shows all)');

  await run('diagram trace', { id: 'M1E1S1', limit: 2, session: 's1' });
  const stem = `${SESSIONS}/qa/s1/diagrams/trace-M1E1S1`;
  expect(repository.read(`${stem}.svg`)).toContain('2 more commits');
  expect((await run('diagram render', { file: `${stem}.diagram.json` })).result.files).toEqual([]);
});

test('an id outside the plan is traced only if something names it', async () => {
  const { trace, repository, run } = setUp();
  await expect(trace({ id: 'M1E1S1T11' })).rejects.toThrow('Did you mean M1E1S1T1?');
  repository.commit(`Fixes #12 with ghp_${'q7Zk'.repeat(9)}`);
  expect((await trace({ id: '#12' })).text).toContain('with [redacted GitHub token]');
  expect((await trace({ id: '#12' })).totals.commit).toBe(1);
  expect((await run('diagram trace', { id: '#12' })).result.svg).toBe(
    'docs/architecture/diagrams/trace--12.svg',
  );
});
