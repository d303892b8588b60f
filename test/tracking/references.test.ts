import { describe, expect, test } from 'vitest';
import { referenceReader } from '../../server/src/tracking/references';

const read = referenceReader(['PAY', 'C++', 'A.B'], ['M1E2S3', 'Task-7', 'ADR-001']);
const finds = (message: string, ids: string[]) => expect(read(message).map(({ id }) => id)).toEqual(ids);
const rows = (name: string, cases: [string, string[]][]) =>
  describe(name, () => test.each(cases)('%j', finds));

rows('WBS ids count anywhere', [
  ['Add M1E2, M1E2S3 and M1E2S3T4.', ['M1E2', 'M1E2S3', 'M1E2S3T4']],
  ['Subject\n\nSee m1e2s3', ['M1E2S3']],
  ['XM1E2 M1E2x M1E2S M1E2_a M1E2-b docs/M1E2.md éM1E2', []],
  ['修复M1E2问题', ['M1E2']],
]);

rows('a milestone or a dotted number needs a keyword', [
  ['Build on M1 with 1.2.3', []],
  ['M1: start', []],
  ['Refs M1, 1.2.3 and 2.1.', ['M1', '1.2.3', '2.1']],
  ['Fixed in 1.2.3', []],
  ['Fix v1.2.3, fix 1.2.3-beta, fix m1 builds, fix 12', []],
]);

rows('issue numbers', [
  ['Tidy (#12), #13', ['#12', '#13']],
  ['See my-org/my.repo#12', ['my-org/my.repo#12']],
  ['See acme/PAY-1#12', ['acme/PAY-1#12']],
  ['Colour #000080, #0, #12ab, a#12, &#39; and docs/a/b#12', []],
]);

rows('a known prefix counts anywhere, in its declared spelling', [
  ['Work on pay-12 and Req-3 and def-4', ['PAY-12', 'REQ-3', 'DEF-4']],
  ['Work on TASK-7, task-8 and adr-001', ['Task-7', 'Task-8', 'ADR-001']],
  ['Work on c++-4 and A.B-5, not AxB-6', ['C++-4', 'A.B-5']],
  ['Work on REPAY-12, PAY-12a, PAY-12-3 and PAY-', []],
]);

rows('another key needs a keyword, or leads the subject', [
  ['ABC-12 Add login', ['ABC-12']],
  ['[ABC-12] Add login', ['ABC-12']],
  ['feat(auth): ABC-12 add login', ['ABC-12']],
  ['feat!: [ABC-12] add login', ['ABC-12']],
  ['A11Y-160: Label the form', ['A11Y-160']],
  ['Add login for ABC-12', []],
  ['Add login\n\nABC-12 is next', []],
  ['abc-12 Add login, refs abc-13', []],
]);

rows('standards are never keys', [
  ['UTF-8 everywhere', []],
  ['Fix SHA-256, fix ISO-8601, fix RFC-3339', []],
  ['CVE-2026-41284: fixes CVE-2026-41284', []],
]);

rows('punctuation is a boundary, and a URL is not searched', [
  ['x [PAY-1] (PAY-2) {PAY-3} "PAY-4" feature/PAY-5', ['PAY-1', 'PAY-2', 'PAY-3', 'PAY-4', 'PAY-5']],
  ['See https://example.com/a#7486-year-field and https://example.com/PAY-1?x=M1E2#12', []],
  ['See www.example.com/PAY-1, example.com/o/r#12 and M1E2@example.com', []],
  ['[PAY-1](https://example.com/PAY-2) PAY-3', ['PAY-1', 'PAY-3']],
  ['PAY-1 fix the total', ['PAY-1']],
]);

rows('a keyword is followed by a list', [
  ['x\n\nRefs: ABC-1, #2, o/r#3 and ABC-4', ['ABC-1', '#2', 'o/r#3', 'ABC-4']],
  ['x\r\n\r\nCloses:\r\n- ABC-1\r\n- ABC-2\r\n', ['ABC-1', 'ABC-2']],
  ['x, refs ABC-1 but not ABC-2', ['ABC-1']],
  ['x, refs ABC-1. ABC-2 is next', ['ABC-1']],
  ['Quick fix\n\nABC-1 is next', []],
  ['Add prefix ABC-1, out of ABC-2', []],
  ['x\n\nNote: looks like a trailer\nbut is not\n\nForge-Spark: 1.2.3\nSigned-off-by: Dev', ['1.2.3']],
]);

test.each(
  'ref,Refs,references,fix,FIXES,fixed,close,closes,closed,resolve,resolves,resolved,implements,Part of'.split(
    ',',
  ),
)('%s is a keyword, with or without a colon', (keyword) => {
  finds(`x\n\n${keyword} ABC-1\n${keyword}: M2`, ['ABC-1', 'M2']);
});

test('a span covers the reference as it was typed', () => {
  const message = '😀 pay-12 (o/r#3)';
  expect(read(message).map(({ span }) => message.slice(span.start, span.end))).toEqual(['pay-12', 'o/r#3']);
});

test.each(['a-', 'a+', 'a/', '#', ' ', '(', 'refs ', 'fixup! '])('reads past a huge run of %j', (unit) => {
  finds(`${unit.repeat(200_000)} PAY-1`, ['PAY-1']);
});
