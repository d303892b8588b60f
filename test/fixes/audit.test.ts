import { expect, test } from 'vitest';
import { plan, SESSION, session, WBS } from '../lsp/sample';
import { applyFix } from '../support/fixes';
import { open } from '../support/fixture';

test('ids joined in one string become items of the list', async () => {
  const opened = open({
    [WBS]: plan('M1E1S1T1', 'M1E1S1T2'),
    [SESSION]: session('"M1E1S1T1, M1E1S1T2", M1E1'),
  });
  await applyFix(opened, 'joined-ids');
  expect(opened.workspace.file(SESSION)!.text).toMatch(
    /work_item_refs: \["?M1E1S1T1"?, "?M1E1S1T2"?, M1E1\]/,
  );
  expect(await opened.findings()).toEqual([]);
});

test.each([
  ['broken-link', 'docs/product/vision.md#goals', '../product/vision.md#goals'],
  ['broken-link', '../product/vison.md#goals', '../product/vision.md#goals'],
  ['broken-link', '../product/my%20note.md', '../product/my%20notes.md'],
  ['broken-anchor', '../product/vision.md#gaols', '../product/vision.md#goals'],
])('%s mends %s', async (code, written, mended) => {
  const page = 'docs/architecture/overview.md';
  const opened = open({
    [page]: `See [it](${written} "Title").\r\n`,
    'docs/product/vision.md': '# Goals\n',
    'docs/product/my notes.md': '# Notes\n',
  });
  await applyFix(opened, code);
  expect(opened.workspace.file(page)!.text).toBe(`See [it](${mended} "Title").\r\n`);
  expect(await opened.findings()).toEqual([]);
});
