import { expect, test } from 'vitest';
import { notedEvents } from '../../server/src/artifacts/events/event-log';
import { open } from '../support/fixture';

const EVENTS = 'forge-logs/events/2026-04.jsonl';
const event = (kind: string) => ({ event_kind: kind, recorded_at: '2026-04-11T09:00:00Z' });

test('an anchor matches whichever way its accents are composed', async () => {
  const { findings } = open({
    'docs/product/a.md': '# Cafe\u0301\n\n# Th\u00e9\n\n[a](#caf\u00e9) [b](#the\u0301)\n',
  });
  expect(await findings()).toEqual([]);
});

test("the kinds of event that reports know are read in any case, and a team's own as written", () => {
  const { workspace } = open({
    [EVENTS]: ['Blocker', 'Demo'].map((kind) => `${JSON.stringify(event(kind))}\n`).join(''),
  });
  expect(workspace.facts.all(notedEvents).map(({ kind }) => kind)).toEqual(['blocker', 'Demo']);
});

test('a ledger that was saved as one list has one finding', async () => {
  const { findings } = open({ [EVENTS]: JSON.stringify([event('review'), event('blocker')], null, 2) });
  expect(await findings()).toEqual([`${EVENTS}:1 syntax-error`]);
});
