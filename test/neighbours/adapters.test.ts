import { describe, expect, test } from 'vitest';
import { NEIGHBOUR_SIGNS } from '../../client/src/neighbour-signs';
import { neighbourPlans } from '../../server/src/artifacts/neighbours';
import { isWithin } from '../../server/src/host/repo-path';
import { distinctIds, referenceReaderOf } from '../../server/src/tracking/references';
import { decisions } from '../../server/src/workspace/decisions';
import { Draft } from '../../server/src/workspace/draft';
import { findRoot } from '../../server/src/workspace/find-root';
import { blindSpots, forgeplanArtifact, orphans } from '../../server/src/workspace/forgeplan';
import { assuranceOf } from '../../server/src/workspace/forgeplan-score';
import { definitionOf, symbolAt } from '../../server/src/workspace/symbols';
import { workItems } from '../../server/src/workspace/work';
import { open } from '../support/fixture';
import { MemoryHost } from '../support/memory-host';

type Files = Record<string, string>;

const json = JSON.stringify;
const bead = (id: string, status: string, links: Record<string, string> = {}) =>
  json({
    id,
    title: id,
    status,
    dependencies: Object.entries(links).map(([depends_on_id, type]) => ({ depends_on_id, type })),
  });
const artifact = (id: string, links: Record<string, string> = {}, body = '', more = 'status: active') =>
  `---\nid: ${id}\nkind: any\n${more}\nlinks: ${json(Object.entries(links).map(([target, relation]) => ({ target, relation })))}\n---\n${body}`;
const outline = (files: Files) =>
  workItems(open(files).workspace).map(({ id, status, parent = '-', dependsOn }) =>
    [id, status, parent, ...dependsOn].join(' '),
  );
const isRoot = (files: Files) => findRoot('/', () => new MemoryHost(files))?.isForge ?? false;

const FEATURE = json({
  feature: 'auth',
  status: 'in_progress',
  tasks: [
    { id: 'setup', title: 'Set up', status: 'skipped' },
    { id: '2', title: 'Log in', status: 'pending', dependencies: ['setup'] },
  ],
});
const AUTH = ['auth in-progress -', 'auth/2 planned auth auth/setup', 'auth/setup rejected auth'];
const BEADS = [
  bead('proj-a1b', 'in_progress'),
  bead('proj-a1b.1', 'open', { 'proj-old': 'blocks', 'proj-xyz': 'blocks', 'proj-a1b': 'related' }),
  bead('proj-old', 'tombstone'),
  bead('proj-xyz', 'closed', { 'proj-a1b': 'parent-child' }),
  json({ _type: 'memory', key: 'k' }),
].join('\n');

const PLANS: [string, Files, string[]][] = [
  ['code-forge', { 'planning/auth/state.json': FEATURE }, AUTH],
  [
    'code-forge',
    {
      '.code-forge.json': json({ directories: { base: 'work', output: 'plans/' } }),
      'work/plans/auth/state.json': FEATURE,
    },
    AUTH,
  ],
  [
    'beads',
    { '.beads/issues.jsonl': BEADS },
    ['proj-a1b in-progress -', 'proj-a1b.1 planned proj-a1b proj-xyz', 'proj-xyz done proj-a1b'],
  ],
  [
    'tracer-dev',
    {
      'docs/tracers/cart/state.json': json({
        feature: 'The cart',
        status: 'planning',
        tracers: [
          { id: 1, status: 'complete', tasks: [{ id: '1.1', passes: true }] },
          { id: 2, status: 'pending', tasks: [{ id: '2.1', passes: false }] },
        ],
      }),
    },
    [
      'cart planned -',
      'cart/1 done cart',
      'cart/1.1 done cart/1',
      'cart/2 planned cart cart/1',
      'cart/2.1 planned cart/2 cart/1',
    ],
  ],
  [
    'forge-loop',
    {
      'forge-state.json': json({
        task_counter: 2,
        tasks: {
          'task-001': { status: 'needs_human' },
          'task-002': { status: 'pending', depends_on: ['task-001'] },
        },
      }),
    },
    ['task-001 blocked -', 'task-002 planned - task-001'],
  ],
  [
    'plan-forge',
    {
      'docs/plans/Phase-1-A-PLAN.md':
        '# A\n\n**Status**: ✅ Hardened\n\n## Slice 1: One ✅\n\n## Slice 2A — Two [depends: Slice 1] [P]\n\n## Slice 3 - Three\n\n**Depends On**: Slice 1, 2A (see 7)\n',
    },
    [
      'Phase-1-A planned -',
      'Phase-1-A/1 done Phase-1-A',
      'Phase-1-A/2A planned Phase-1-A Phase-1-A/1',
      'Phase-1-A/3 planned Phase-1-A Phase-1-A/1 Phase-1-A/2A',
    ],
  ],
  [
    'forgeplan',
    {
      '.forgeplan/epics/EPIC-001-a.md': artifact('EPIC-001'),
      '.forgeplan/prds/PRD-001-a.md': artifact(
        'PRD-001',
        { 'EPIC-001': 'refines' },
        '[gone](gone.md)',
        'status: draft',
      ),
    },
    ['EPIC-001 in-progress -', 'PRD-001 backlog EPIC-001'],
  ],
];

describe.each(PLANS)('%s', (tool, files, expected) => {
  test('is read without a finding, and makes a root', async () => {
    expect(outline(files)).toEqual(expected);
    expect(await open(files).findings()).toEqual([]);
    expect(isRoot(files)).toBe(true);
  });

  test('can be turned off', () => {
    expect(outline({ ...files, 'forge/versona.config.yaml': `neighbours: { ${tool}: false }` })).toEqual([]);
  });

  test('is never written to', () => {
    const draft = new Draft(open(files).workspace);
    for (const file of Object.keys(files)) {
      expect(() => draft.write(file, '')).toThrow(`kept by ${tool}`);
      expect(() => draft.remove(file)).toThrow(`kept by ${tool}`);
    }
  });

  test.each(['{"id": 1, "tasks": []}', '{ broken', ''])('is not taken for the unrelated %j', async (text) => {
    const unrelated = Object.fromEntries(Object.keys(files).map((file) => [file, text]));
    expect([outline(unrelated), await open(unrelated).findings(), isRoot(unrelated)]).toEqual([
      [],
      [],
      false,
    ]);
  });
});

test('the editor looks wherever a plan can be', () => {
  const { settings } = open({}).workspace;
  const homes = neighbourPlans.flatMap((plans) => plans.homes(settings));
  expect(homes.filter((home) => !NEIGHBOUR_SIGNS.some((sign) => isWithin(home.path, sign.path)))).toEqual([]);
});

test('only what cannot be read or does not exist is a finding', async () => {
  const lines = [
    bead('p-a', 'open', { 'p-b': 'blocks' }),
    bead('p-b', 'closed', { 'p-a': 'blocks', 'p-c': 'blocks', 'other-1': 'blocks' }),
    '{"id":',
  ];
  expect(await open({ '.beads/issues.jsonl': lines.join('\n') }).findings()).toEqual([
    '.beads/issues.jsonl:2 dangling-reference',
    '.beads/issues.jsonl:3 syntax-error',
  ]);
});

test.each([
  ['Add the form (proj-a1b.1).', ['proj-a1b.1']],
  ['Merge feature/PROJ-XYZ', ['proj-xyz']],
  ['Refs: auth/setup, auth/2, RFC-001', ['auth/setup', 'auth/2', 'RFC-001']],
  ['Fix auth setup 2 in src/auth/setup and auth/setup.ts, as proj-old and RFC-7231 ask', []],
])('the commit "%s" names %j', (message, ids) => {
  const { workspace } = open({
    '.beads/issues.jsonl': BEADS,
    'planning/auth/state.json': FEATURE,
    '.forgeplan/rfcs/RFC-001-a.md': artifact('RFC-001'),
  });
  expect(distinctIds(referenceReaderOf(workspace)(message))).toEqual(ids);
});

describe('R_eff', () => {
  const assure = (body: string, id: string, more?: string) => {
    const { workspace } = open({
      '.forgeplan/evidence/EVID-001-a.md': artifact('EVID-001', { 'PRD-001': 'informs' }, body, more),
      '.forgeplan/evidence/EVID-002-a.md': artifact(
        'EVID-002',
        { 'RFC-001': 'informs' },
        'congruence_level: 3',
      ),
      '.forgeplan/prds/PRD-001-a.md': artifact('PRD-001'),
      '.forgeplan/rfcs/RFC-001-a.md': artifact('RFC-001', { 'PRD-001': 'based_on' }),
      '.forgeplan/adrs/ADR-001-a.md': artifact('ADR-001'),
    });
    return { workspace, ...assuranceOf(workspace, forgeplanArtifact(workspace, id)!) };
  };

  test.each([
    ['verdict: supports\ncongruence_level: 2\nevidence_type: audit', 0.7],
    ['- **verdict:** weakens\n- **congruence_level**: `CL3` (same context)', 0.5],
    ['<!--\nverdict: refutes\n-->\nverdict: supports\ncongruence_level: 3\nsource_tier: t3', 0.6],
    ['verdict: refutes\ncongruence_level: 3', 0],
    ['verdict: supports | weakens | refutes\ncongruence_level: 0 | 1 | 2 | 3', 0.1],
  ])('of %j is %d', (body, score) => expect(assure(body, 'PRD-001').score).toBe(score));

  test('expired evidence counts a tenth, and retired evidence not at all', () => {
    expect(assure('verdict: refutes', 'PRD-001', 'valid_until: 2020-01-01').score).toBe(0.1);
    expect(assure('congruence_level: 3', 'PRD-001', 'status: superseded').score).toBe(0);
  });

  test('follows dependencies to the weakest link', () => {
    const { workspace, ...assurance } = assure('verdict: weakens\ncongruence_level: 3', 'RFC-001');
    expect(assurance).toEqual({
      score: 0.4,
      weakestLink: 'EVID-001',
      explanation: 'RFC-001 based_on PRD-001 (−0.1) → EVID-001 weakens (0.5), CL3',
    });
    expect([...blindSpots(workspace), ...orphans(workspace)].map(({ id }) => id)).toEqual([
      'ADR-001',
      'ADR-001',
    ]);
  });
});

describe('wiki-forge', () => {
  const CONTEXT =
    '## Language\n\n**Issue**:\nA unit of work.\n_Avoid_: ticket (old), state (bare)\n\n**Decision ticket**:\nA question.\n';

  test('decisions are bullets and ADRs', async () => {
    const { workspace, findings } = open({
      'projects/shop/decisions.md':
        '## Current Decisions\n\n- [PRD-059] Use Postgres\n- [[projects/shop/adrs/ADR-0001-queue|Queue]]\n- [[projects/shop/adrs/ADR-0002-gone]]\n',
      'projects/shop/adrs/ADR-0001-queue.md':
        '# ADR-0001 — Use a queue\n\n- Status: accepted\n- Related: PRD-001\n- Decision: A queue.\n',
    });
    expect(
      decisions(workspace)
        .map(({ id, title, workItems: refs }) => [id, title, ...refs])
        .sort(),
    ).toEqual([
      ['shop/1', 'Use Postgres', 'PRD-059'],
      ['shop/ADR-0001', 'Use a queue', 'PRD-001'],
    ]);
    expect(await findings()).toEqual(['projects/shop/decisions.md:5 dangling-reference']);
  });

  test('a word is avoided in prose alone, and a term leads to its definition', async () => {
    const text =
      'An issue.\n\n# Ticket\n\nA decision ticket, `ticket`, "ticket", a/ticket, the state.\n\n| ticket |\n\nTwo tickets.\n';
    const { workspace, checker, findings } = open({
      'CONTEXT.md': CONTEXT,
      'docs/product/a.md': text,
      'README.md': text,
    });
    expect(await findings()).toEqual(['docs/product/a.md:9 avoided-word']);
    expect(
      checker
        .findingsIn('docs/product/a.md')[0]
        ?.fixes?.()
        .map(({ title }) => title),
    ).toEqual(['Change to Issues']);
    const at = definitionOf(workspace, symbolAt(workspace, workspace.file('docs/product/a.md')!, 4)!)!;
    expect([at.file.path, at.file.slice(at.span)]).toEqual(['CONTEXT.md', 'Issue']);
  });
});
