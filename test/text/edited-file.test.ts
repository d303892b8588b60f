import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { openDocuments } from '../../server/src/lsp/open-document';
import { differingParts, isSameButForLineEnds } from '../../server/src/text/difference';
import { applyEdits, withLineEnds } from '../../server/src/text/edit';
import { afterEdit } from '../../server/src/text/edited-file';
import { TextFile } from '../../server/src/text/text-file';
import { RUNS, TIMEOUT } from '../faults/seeds';

const unit = fc.constantFrom('a', 'b', 'ab', '—', '\n', '\n', '\r', '\r\n');
const anyText = (maxLength: number) => fc.string({ unit, maxLength, size: 'max' });
const upTo = (last: number) => Array.from({ length: last + 1 }, (_, index) => index);

/** All that a file says, also when it is asked about what lies past its end. */
function answersOf(file: TextFile) {
  const offsets = upTo(file.text.length + 2);
  return {
    lines: upTo(file.lineCount + 1).map((line) => [file.lineStart(line), file.lineSpan(line - 1)]),
    positions: offsets.map((offset) => file.position(offset)),
    slices: offsets.map((start) => [0, 1, 5, 100].map((size) => file.slice({ start, end: start + size }))),
    words: ['aa', 'ba', 'a—b', 'bbb'].map((word) => file.includes(word)),
    top: file.top.span,
    text: file.text,
  };
}

test('after any edits, a file answers as one that was read whole', { timeout: TIMEOUT }, () => {
  const anyEdit = fc.record({ at: fc.nat(), removed: fc.nat(4), text: anyText(4) });
  const edits = fc.array(anyEdit, { minLength: 1, maxLength: 8 });
  const property = fc.property(anyText(40), edits, fc.nat(30), (text, steps, cheapToCopy) => {
    let file = new TextFile('', text);
    for (const step of steps) {
      const start = step.at % (text.length + 1);
      const edit = { span: { start, end: Math.min(text.length, start + step.removed) }, text: step.text };
      text = applyEdits(text, [edit]);
      file = afterEdit(file, edit, cheapToCopy).withPath('a.md');
      expect(answersOf(file)).toEqual(answersOf(new TextFile('a.md', text)));
    }
  });
  fc.assert(property, RUNS);
});

test("an open document has the text that the protocol's library has", { timeout: TIMEOUT }, () => {
  const filler = `${'x'.repeat(70_000)}\n`;
  const position = fc.record({ line: fc.nat(14), character: fc.nat(5) });
  const range = fc.oneof(
    fc.record({ start: position, end: position }),
    position.map((start) => ({ start, end: { ...start, character: start.character + 1 } })),
  );
  const change = fc.oneof(
    { weight: 20, arbitrary: fc.record({ range, text: anyText(4) }) },
    fc.record({ text: anyText(20) }),
  );
  const parts = fc.array(fc.oneof(anyText(12), anyText(12), fc.constant(filler)), { maxLength: 5 });
  const property = fc.property(parts, fc.array(fc.array(change, { maxLength: 5 })), (texts, batches) => {
    const ours = openDocuments.create('', '', 0, texts.join(''));
    let theirs = TextDocument.create('', '', 0, texts.join(''));
    batches.forEach((changes, version) => {
      openDocuments.update(ours, changes, version);
      // A new one each time, as the library miscounts its lines after an edit past the last.
      for (const each of changes)
        theirs = TextDocument.create('', '', 0, TextDocument.update(theirs, [each], 0).getText());
      expect([ours.file.text, ours.file.lineCount]).toEqual([theirs.getText(), theirs.lineCount]);
      expect(ours.version).toBe(version);
    });
  });
  fc.assert(property, RUNS);
});

test('comparing only where two texts differ says what comparing all of them does', () => {
  const property = fc.property(anyText(3), anyText(2), anyText(2), anyText(20), anyText(1), (...texts) => {
    const [head, one, other, tail, last] = texts;
    const [before, after] = [head + one + tail, head + other + tail + last];
    const files = [new TextFile('', before), new TextFile('', after)] as const;
    expect(isSameButForLineEnds(...files)).toBe(withLineEnds(before, '\n') === withLineEnds(after, '\n'));
    const [removed, added] = differingParts(...files);
    expect(added.length - removed.length).toBe(after.length - before.length);
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 25 });
});
