import { expect, test } from 'vitest';
import { open } from '../support/fixture';
import { SESSIONS, sessionText } from '../support/records';

test.each([SESSIONS, `${SESSIONS}/s1`, `${SESSIONS}/qa/2026/s1`, 'forge/versona-sessions/s1'])(
  'a session in %s is not passed over in silence',
  async (folder) => {
    const opened = open({ [`${folder}/SESSION.md`]: sessionText('s1') });
    expect(await opened.underlined()).toEqual(['warning misplaced-session: s1']);
  },
);

test.each([
  ['a session in its place', 'qa/s1', sessionText('s1')],
  ["a copy among a session's inputs", 'qa/s2/inputs/s1', sessionText('s1')],
  ['a template', 'template', sessionText('<session-id>')],
  ['a page without an id', 'notes', '# How we write sessions\n'],
])('%s is not misplaced', async (_name, folder, text) => {
  expect(await open({ [`${SESSIONS}/${folder}/SESSION.md`]: text }).findings()).toEqual([]);
});
