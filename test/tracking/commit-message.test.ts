import { expect, test } from 'vitest';
import { checkCommitMessage, type MessageOptions } from '../../server/src/rules/commit/check-message';
import { TextFile } from '../../server/src/text/text-file';
import { open } from '../support/fixture';

const SCISSORS = '------------------------ >8 ------------------------';

function checkMessage(text: string, options: MessageOptions = {}, config = '') {
  const { workspace } = open({
    'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n',
    'forge/versona.config.yaml': config,
  });
  const { findings, refs } = checkCommitMessage(workspace, new TextFile('m', text), options);
  return {
    refs,
    findings: findings.map(({ severity, code, at }) => `${severity} ${code} ${at.file.slice(at.span)}`),
  };
}

test('only an id of a declared family can be unknown, and ancestors are known', () => {
  expect(checkMessage('M1E1 m1e1s1t2 #4 REQ-1 M1E1, refs M1, ABC-1, 1.2')).toEqual({
    refs: ['M1E1', 'M1E1S1T2', '#4', 'REQ-1', 'M1', 'ABC-1', '1.2'],
    findings: ['warning unknown-work-item m1e1s1t2'],
  });
});

test('a message without a reference is an info, unless configured', () => {
  expect(checkMessage('\nTidy \n\nBody').findings).toEqual(['info unlinked-commit Tidy']);
  expect(checkMessage('Tidy', {}, 'rules: { unlinked-commit: error }').findings).toEqual([
    'error unlinked-commit Tidy',
  ]);
  expect(checkMessage('Tidy', {}, 'rules: { unlinked-commit: off }').findings).toEqual([]);
});

test.each(['', ' \n', '\n# Please enter the message\n'])('the empty message %j raises nothing', (text) => {
  expect(checkMessage(text, { commentChar: '#' })).toEqual({ refs: [], findings: [] });
});

test('comment lines count only where no comment character is given', () => {
  expect(checkMessage('#12 Tidy').refs).toEqual(['#12']);
  expect(checkMessage('# M9E9\r\nABC-1 Tidy M2E2\r\n', { commentChar: '#' })).toEqual({
    refs: ['ABC-1', 'M2E2'],
    findings: ['warning unknown-work-item M2E2'],
  });
  expect(checkMessage('#12 Tidy\n; M9E9\n', { commentChar: ';' }).refs).toEqual(['#12']);
});

test.each(['#', ';', '//'])('nothing below a scissors line under %s is read', (commentChar) => {
  const text = `Tidy\r\n${commentChar} M8E8\r\n${commentChar} ${SCISSORS}\r\n+M9E9\r\n`;
  expect(checkMessage(text, { commentChar }).findings).toEqual(['info unlinked-commit Tidy']);
});

test("under auto, the comment character is that of git's instructions", () => {
  expect(checkMessage('#12 Tidy\n\n; On branch M9E9\n;\n', { commentChar: 'auto' }).refs).toEqual(['#12']);
  expect(checkMessage('#12 Tidy\n', { commentChar: 'auto' }).refs).toEqual(['#12']);
});

test.each([
  "Merge branch 'topic' into main",
  "Merge remote-tracking branch 'origin/main'",
  "Merge tag 'v1'",
  'Merge 1234567 into 89abcde',
  'Revert "Tidy"',
  'Reapply "Tidy"',
  'fixup! Tidy',
  'squash! Tidy',
  'amend! Tidy',
])('%s needs no reference, unless configured', (subject) => {
  expect(checkMessage(subject).findings).toEqual([]);
  expect(checkMessage(subject, {}, 'work_units: { exempt_git_messages: false }').findings).toEqual([
    `info unlinked-commit ${subject}`,
  ]);
});

test.each(['Revert the cache change', 'Merge the two parsers', 'Merge branch handling', 'fixup tests'])(
  "%s is not git's own",
  (subject) => expect(checkMessage(subject).findings).toEqual([`info unlinked-commit ${subject}`]),
);

test('an unknown id that a revert only quotes raises nothing', () => {
  expect(checkMessage('Revert "M9E9 Tidy"\n\nRefs M8E8').findings).toEqual([
    'warning unknown-work-item M8E8',
  ]);
});
