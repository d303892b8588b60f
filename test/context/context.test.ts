import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitToBudget } from '../../server/src/operations/context/budget';
import { versona } from '../support/cli';
import { Repository } from '../support/repository';

const STORY = 'docs/requirements/M1/M1E1/M1E1S2/story.md';

test('context gives the most useful first, and says what it cut', () => {
  const { root } = new Repository({
    'docs/requirements/WBS.md':
      '| ID | Title | Depends on |\n|---|---|---|\n| M1E1S1 | Accounts | |\n| M1E1S2 | Login | M1E1S1 |\n',
    [STORY]: `---\nid: M1E1S2\n---\n# Login\n\n## Acceptance criteria\n\n- A wrong password is refused\n\n## Notes\n\n${'Some background.\n'.repeat(300)}`,
  });
  versona(root, ['session', 'open', '--actor', 'qa', '--id', 's1', '--ref', 'M1E1S2']);
  versona(root, [
    'session',
    'handoff',
    's1',
    '--summary',
    'Half built.',
    '--concern',
    'minor:Slow',
    '--concern',
    'critical:No lockout',
  ]);
  versona(root, ['ember', 'add', 'Use cookies', '--ref', 'M1E1S2']);

  const whole = versona(root, ['context', 'm1e1s2', '--json']).json;
  expect(whole.cut).toEqual([]);
  expect(whole.text).toMatch(
    /Refs: M1E1S2.*wrong password.*No lockout.*Slow.*Half built.*Accounts \(backlog\).*Evidence still owed.*Use cookies.*## Spec/s,
  );
  const short = versona(root, ['context', 'M1E1S2', '--budget', '2000', '--json']).json;
  expect(short.text.length).toBeLessThanOrEqual(2000);
  expect(short.cut).toEqual([{ section: 'Spec', read: STORY }]);
  expect(short.text).toContain(`- Spec: ${STORY}`);
  expect(versona(root, ['context', 'M1E1S2', '--budget', '9']).stderr).toContain('500 or more');
});

test('the text is never over budget, and each section is whole or named as cut', () => {
  const text = fc
    .tuple(fc.string({ unit: 'grapheme', minLength: 1 }), fc.integer({ min: 1, max: 200 }))
    .map(([part, times]) => part.repeat(times));
  fc.assert(
    fc.property(
      text,
      fc.array(fc.tuple(text, text), { maxLength: 8 }),
      fc.integer({ min: 500, max: 6000 }),
      (head, parts, budget) => {
        const sections = parts.map(([body, source], index) => ({
          title: `Acceptance criteria ${index}`,
          body,
          source,
        }));
        const fitted = fitToBudget(head, sections, budget);
        expect(fitted.text.length).toBeLessThanOrEqual(budget);
        for (const { title, body } of sections)
          expect(fitted.text).toContain(
            fitted.cut.some(({ section }) => section === title) ? title : `${title}\n${body}`,
          );
      },
    ),
    { seed: 1 },
  );
});
