import { expect, test } from 'vitest';
import { codeFrame } from '../../server/src/operations/check/code-frame';
import { PLAIN } from '../../server/src/operations/style';
import { TextFile } from '../../server/src/text/text-file';

function frame(before: string, marked: string, after = '') {
  const at = new TextFile('f', before + marked + after).at(before.length, before.length + marked.length);
  return codeFrame(at, PLAIN, String).split('\n');
}

test('carets line up after tabs, wide characters and combining marks', () => {
  expect(frame('\t語😀e\u0301 ', '誤x')).toEqual([
    '   1 |     語😀e\u0301 誤x',
    `     | ${' '.repeat(10)}^^^`,
  ]);
});

test('a long line is cut down to the part around the mark', () => {
  expect(frame('a'.repeat(5000), 'BAD', 'z'.repeat(5000))).toEqual([
    `   1 | …${'a'.repeat(30)}BAD${'z'.repeat(67)}…`,
    `     | ${' '.repeat(31)}^^^`,
  ]);
});

test('an empty stretch gets one caret, and one of several lines shows its first', () => {
  expect(frame('x\r\nab', '')).toEqual(['   2 | ab', '     |   ^']);
  expect(frame('a', 'b\r\ncd')).toEqual(['   1 | ab', '     |  ^']);
});
