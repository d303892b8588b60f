import { describe, expect, test } from 'vitest';
import { decisions, decisionsForWork, nextAdrNumber } from '../../server/src/workspace/decisions';
import { applyFix } from '../support/fixes';
import { check, open } from '../support/fixture';
import { SESSIONS, sessionText } from '../support/records';

const WBS = '| Task ID | Task |\n| --- | --- |\n| M1E1S1T1 | Login |\n';

describe('the Ember Log', () => {
  test('gives each entry its tags and anchor', async () => {
    const { workspace } = await check(`
      //- docs/requirements/WBS.md
      - [ ] M1E1S1T1 Login
      //- ember-logs/2026-04-11.md
      # Ember Log

      ---
      <!-- spark_refs: [M1E1S1T1, M1E1S1T9] | decision_type: trade-off -->
      //                          ^^^^^^^^ unknown-work-item

      ## Decision: Keep \`cookies\`

      ## Decision: Keep cookies
      <!-- spark_refs: [] | decision_type: tecnical -->
      //                                   ^^^^^^^^ unknown-term: Did you mean technical?

      \`\`\`
      ## Decision: An example
      \`\`\`
    `);
    expect(decisions(workspace)).toMatchObject([
      { id: '2026-04-11/2', workItems: [], link: 'ember-logs/2026-04-11.md#decision-keep-cookies-1' },
      { id: '2026-04-11/1', title: 'Keep cookies', kind: 'ember', date: '2026-04-11', type: 'trade-off' },
    ]);
    expect(decisionsForWork(workspace, 'm1e1s1t1')).toHaveLength(1);
  });
});

test("a journal's Spark ids and session paths are followed", async () => {
  const opened = open({
    'docs/requirements/WBS.md': WBS,
    [`${SESSIONS}/qa/s1/SESSION.md`]: sessionText('s1'),
    'forge/journal/2026-04-11.md': [
      '| Discipline | Work item | Session (optional) |',
      '| --- | --- | --- |',
      `| QA | M1E1S1T1 Login 2.0 | \`${SESSIONS}/qa/s1/\` |`,
      '| QA | the 3 forms | qa/s1 |',
      '| QA | - | chat |',
      `| QA | **M1E1S1T7** | ${SESSIONS}/qa/s2 |`,
    ].join('\n'),
  });
  expect((await opened.underlined()).sort()).toEqual([
    `warning broken-path: ${SESSIONS}/qa/s2`,
    'warning unknown-work-item: M1E1S1T7',
  ]);
});

describe('an ADR', () => {
  test.each(
    Object.entries({
      'front matter': '---\nstatus: accepted\ndate: 2026-04-11\nsupersedes: [1]\n---\n# Use queues\n',
      sections:
        '# 2. Use queues\n\nDate: 2026-04-11\n\n## Status\n\nAccepted\n\nSupersedes [1. Poll](0001-poll.md)\n',
      lines:
        '# ADR-0002: Use queues\n\n- **Status:** Accepted\n- **Date**: 2026-04-11\n- Supersedes: ADR-0001\n',
      rows: '# ADR 2 — Use queues\n\n| Field | Value |\n|---|---|\n| **Status** | Accepted |\n| Date | 2026-04-11 |\n| Supersedes | 0001 |\n',
      columns:
        '# Use queues\n\n| Status | Date | Supersedes |\n|---|---|---|\n| Accepted | 2026-04-11 | ADR-1 |\n',
    }),
  )('is read from %s', async (_, text) => {
    const opened = open({
      'docs/adr/0001-poll.md': '# Poll\n\nStatus: Accepted\n',
      'docs/adr/0002-queues.md': text,
    });
    expect(await opened.findings()).toEqual(['docs/adr/0001-poll.md:3 superseded-adr']);
    expect(decisions(opened.workspace)[0]).toMatchObject({
      id: 'ADR-0002',
      title: 'Use queues',
      status: 'accepted',
      date: '2026-04-11',
    });
    await applyFix(opened, 'superseded-adr');
    expect(await opened.findings()).toEqual([]);
    expect(decisions(opened.workspace)[1]).toMatchObject({
      status: 'superseded',
      supersededBy: [{ number: 2 }],
    });
  });

  test('has its own number, a real date and a real successor', () =>
    check(`
      //- docs/adr/0001-poll.md
      # Poll
      // ! duplicate-adr: next free number, 2
      Status: Superseded by ADR-0007
      //                    ^^^^^^^^ unknown-adr
      //- docs/adr/001-push.md
      # Push
      // ! duplicate-adr: also used by docs/adr/0001-poll.md
      Date: 2026-02-30
      // ! invalid-value
    `));

  test('raises nothing as a template, a translation, a dated file, a proposal or a partial successor', async () => {
    const { workspace } = await check(`
      //- docs/adr/README.md
      Status: Superseded by ADR-0099
      //- docs/adr/0000-template.md
      Status: Superseded by ADR-0123
      //- docs/adr/0001-poll.md
      Status: Accepted
      //- docs/adr/0001-poll.fr.md
      Status: Accepted
      //- docs/adr/0002-email-template.md
      Status: Proposed
      Supersedes: ADR-0001
      //- docs/adr/0003-push.md
      Status: Accepted, partially supersedes ADR-0001
      Superseded by: none
      //- docs/adr/2026-04-11-a.md
      Date: YYYY-MM-DD
      //- docs/adr/2026-04-12-b.md
      Date: last spring
    `);
    expect(decisions(workspace)).toHaveLength(6);
    expect(nextAdrNumber(workspace)).toBe(4);
  });
});

test("ADRs in other tools' folders are read, and a number means the one in its own folder", async () => {
  const adr = (status: string) => `# Choice\n\n## Status\n\n${status}\n`;
  const { workspace, findings } = open({
    'docs/decisions/0001-poll.md': adr('Accepted'),
    'doc/adr/0001-queue.md': adr('Accepted'),
    'doc/adr/0002-stream.md': adr('Accepted\n\nSupersedes ADR-0001'),
  });
  expect(decisions(workspace)).toHaveLength(3);
  expect(await findings()).toEqual(['doc/adr/0001-queue.md:5 superseded-adr']);
});

test('a new ADR goes where the latest one is', async () => {
  const { run } = open({ 'docs/requirements/WBS.md': WBS, 'doc/adr/0001-poll.md': '# Poll\n' });
  expect((await run('adr new', { title: 'Push' })).result).toMatchObject({ files: ['doc/adr/0002-push.md'] });
});
