import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ledgerLines } from '../../server/src/artifacts/ledger/ledger';
import { requestEntries } from '../../server/src/artifacts/ledger/request-ledger';
import { markdownLinks } from '../../server/src/artifacts/audit/markdown-links';
import { workEntries } from '../../server/src/artifacts/plan/work-entry';
import { problems } from '../../server/src/artifacts/reader';
import { workReferences } from '../../server/src/artifacts/references';
import { Checker } from '../../server/src/rules/checker';
import { editBetween } from '../../server/src/text/difference';
import { afterEdit } from '../../server/src/text/edited-file';
import { roughSpanOf } from '../../server/src/text/field';
import { limits } from '../../server/src/text/limits';
import { type Located, TextFile } from '../../server/src/text/text-file';
import { requests } from '../../server/src/workspace/requests';
import { workItems } from '../../server/src/workspace/work';
import { Workspace } from '../../server/src/workspace/workspace';
import { RUNS, TIMEOUT } from '../faults/seeds';
import { MemoryHost } from '../support/memory-host';
import { LEDGERS, requestLine } from '../support/records';
import { workTree } from './work-tree';

const PLAN = 'docs/requirements/WBS.md';
const FIRST_PLAN = '- [ ] M1E1S1T1 First\n';
const LEDGER = `${LEDGERS}/request-ledger.jsonl`;

const anyId = fc.constantFrom('M1E1S1T1', 'M1E1S1T2', 'M1E1S1T3', 'M1E1S1', 'M1E1', 'PAY-1', 'PAY-2', '1.2');
const anyCell = fc.oneof(anyId, anyId, fc.constantFrom('', 'done', 'Title', '[a](a.md)', '`', '<br>'));
const anyRow = fc.array(anyCell, { minLength: 2, maxLength: 4 }).map((cells) => `| ${cells.join(' | ')} |`);
const anyTable = fc
  .tuple(
    fc.constantFrom('| Task ID | Story ID | Depends on | Status |', '| ID | Parent |', '| Risk | Owner |'),
    fc.array(anyRow, { maxLength: 8 }),
  )
  .map(([header, rows]) => ['', header, '| --- | --- |', ...rows].join('\n'));
const anyLineWithId = fc
  .tuple(fc.constantFrom('# ', '\n## ', '\n### Epic: ', '- [x] ', '  - [ ] ', '> ', '', '    '), anyId)
  .map(([start, id]) => `${start}${id} — Title`);
const anyOddLine = fc.constantFrom(
  ...['```', '~~~', '  ```', '<!--', '-->', 'a <!--', '<div>', '<pre>', '</pre>', '---', '===', '## Notes'],
  ...['Prose', '[a]: b.md', '[up](#notes)', '<!-- versona-ignore-next-line unknown-work-item -->'],
  ...['<<<<<<< ours', '- [ ] 1.2.3 Title', '| a |', '| --- |', '# PAY-1: Title #'],
);
const anyPlanText = fc.oneof(
  { weight: 4, arbitrary: anyTable },
  { weight: 4, arbitrary: anyLineWithId },
  { weight: 3, arbitrary: fc.constant('') },
  { weight: 2, arbitrary: anyRow },
  { weight: 2, arbitrary: anyOddLine },
);
const anyLedgerText = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom('r1', 'r2', 'r3'), anyId, fc.constantFrom('open', 'closed', 'opne'))
      .map(([id, work, status]) => requestLine(id, { work_item_refs: [work], status }).trim()),
  },
  fc.constantFrom('', '[', ']', '{', '{"ledger_entry_id":"r1"}', ' {}', '=======', '>>>>>>> theirs'),
);

/** All that is known of a file, with each place as the text and offset that it has now. */
async function snapshot(workspace: Workspace, checker: Checker, path: string) {
  const findings = await checker.allFindings();
  const facts = [workEntries, workReferences, markdownLinks, problems, ledgerLines, requestEntries].map(
    (type) =>
      workspace.facts
        .ofFile(path)!
        .of(type)
        .toSorted((a, b) => roughSpanOf(a.at).start - roughSpanOf(b.at).start),
  );
  const place = ({ file, span }: Located) =>
    `${file === workspace.file(file.path) ? file.path : 'OUTDATED'}@${span.start} ${file.slice(span)}`;
  const all = {
    findings,
    facts,
    work: workItems(workspace),
    tree: workTree(workspace),
    requests: requests(workspace),
  };
  return JSON.stringify(all, (_key, value) => (value?.file?.path ? place(value) : value), 1);
}

test.each([
  [PLAN, anyPlanText],
  [LEDGER, anyLedgerText],
])(
  'after any edits, the passages of %s say what the whole file does',
  { timeout: TIMEOUT },
  async (path, anyText) => {
    const anyEdit = fc.record({
      at: fc.nat(),
      removed: fc.nat(2),
      added: fc.array(anyText, { maxLength: 2 }),
    });
    let divided = 0;
    const property = fc.asyncProperty(
      fc.array(anyText, { minLength: 4, maxLength: 20, size: 'max' }),
      fc.array(anyEdit, { maxLength: 6 }),
      fc.integer({ min: 1, max: 80 }),
      fc.constantFrom('\n', '\n', '\r\n'),
      fc.option(fc.nat(200), { freq: 2 }),
      async (texts, edits, passageLength, eol, cheapToCopy) => {
        const lines = texts.join('\n').split('\n');
        const host = new MemoryHost({ [PLAN]: FIRST_PLAN, [path]: lines.join(eol) });
        const workspace = new Workspace(host, { isLongLived: true, passageLength });
        const checker = new Checker(workspace);
        let buffer = new TextFile(path, lines.join(eol));
        for (const { at, removed, added } of [{ at: 0, removed: 0, added: [] }, ...edits]) {
          lines.splice(at % (lines.length + 1), removed, ...added.flatMap((text) => text.split('\n')));
          const text = lines.join(eol);
          if (cheapToCopy === null) {
            host.set(path, text);
            workspace.update([path]);
          } else {
            buffer = afterEdit(buffer, editBetween(buffer.text, text), cheapToCopy);
            workspace.setBuffer(path, buffer);
          }
          const whole = new Workspace(new MemoryHost({ [PLAN]: FIRST_PLAN, [path]: text }));
          expect(await snapshot(workspace, checker, path)).toBe(
            await snapshot(whole, new Checker(whole), path),
          );
          if (workspace.facts.ofFile(path)!.lists.length > 3) divided++;
        }
      },
    );
    await fc.assert(property, RUNS);
    expect(divided).toBeGreaterThan(100);
  },
);

test('an edit to one row of a long table leaves the facts of the other passages as they are', () => {
  const rows = Array.from({ length: 2000 }, (_, index) => `| M1E1S1T${index + 1} | A task |\n`);
  const text = `# Plan\n\n| Task ID | Task |\n| --- | --- |\n${rows.join('')}`;
  const workspace = new Workspace(new MemoryHost({ [PLAN]: text }), { isLongLived: true });
  const before = new Set(workspace.facts.all(workEntries));
  workspace.setBuffer(PLAN, text.replace('| M1E1S1T900 |', '| M1E1S2T1 | A new task |\n$&'));

  const after = workspace.facts.all(workEntries);
  expect(after).toHaveLength(2001);
  expect(after.filter((entry) => !before.has(entry)).length).toBeLessThan(200);
  const { file, span } = after.at(-1)!.at;
  expect([file.slice(span), file.position(span.start).line]).toEqual(['M1E1S1T2000', 2004]);
});

test('a large ledger that is written as one list gets one finding', async () => {
  const records = Array.from({ length: 300 }, (_, index) => requestLine(`r${index}`).trim());
  const host = new MemoryHost({ [LEDGER]: `[\n${records.join(',\n')}\n]\n` });
  const findings = await new Checker(new Workspace(host, { isLongLived: true })).allFindings();
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('no list around them')]);
});

test('a buffer that was too large to read is sound again once it is emptied', () => {
  const workspace = new Workspace(new MemoryHost({ [PLAN]: '# Plan\n' }), { isLongLived: true });
  const codesWith = (text: string) => {
    workspace.setBuffer(PLAN, text);
    return workspace.facts.all(problems).map(({ code }) => code);
  };
  const tooLarge = 'x'.repeat(limits.documentBytes + 1);
  expect([tooLarge, '', tooLarge].map(codesWith)).toEqual([['limit-exceeded'], [], ['limit-exceeded']]);
});
