import { expect, test } from 'vitest';
import { completeData } from '../../server/src/lsp/language/complete-data';
import { completeText } from '../../server/src/lsp/language/complete-text';
import { dataPlaceAt } from '../../server/src/lsp/language/data-place';
import { Root } from '../../server/src/lsp/root';
import { occurrencesIn, occurrencesOf, symbolAt } from '../../server/src/workspace/symbols';
import { MemoryHost } from '../support/memory-host';
import { FILE_POOL } from '../workspace/file-pool';

/** Each text of the pool, sound or broken, among the first texts of all the other files. */
function* pages() {
  const files = Object.fromEntries(FILE_POOL.map(({ paths, texts }) => [paths[0]!, texts[0]!]));
  for (const { paths, texts } of FILE_POOL) {
    for (const text of texts) {
      const root = new Root(new MemoryHost({ ...files, [paths[0]!]: text }), true);
      const file = root.workspace.file(paths[0]!);
      if (file) yield { root, file, artifactClass: root.workspace.classOf(file.path) };
    }
  }
}

test('wherever the cursor is, a completion replaces only text around it on its line', () => {
  const strays: string[] = [];
  let offers = 0;
  for (const page of pages()) {
    const { file } = page;
    for (let offset = 0; offset <= file.text.length; offset++) {
      if (offset !== file.offset(file.position(offset))) continue;
      const place = dataPlaceAt(page, offset);
      const offer =
        (place && completeData(page, place, offset, false)) ?? completeText(page, offset, 'asked');
      if (!offer?.proposals.length) continue;
      offers++;
      const { span } = offer;
      if (span.start > offset || span.end < offset || /[\r\n]/.test(file.slice(span)))
        strays.push(`${file.path}@${offset}`);
    }
  }
  expect(strays).toEqual([]);
  expect(offers).toBeGreaterThan(1000);
});

test('a symbol in a file is found at its place, and among its own occurrences', () => {
  const kinds = new Set<string>();
  for (const { root, file } of pages()) {
    for (const found of occurrencesIn(root.workspace, file)) {
      const { start } = found.at.span;
      kinds.add(found.kind);
      expect(symbolAt(root.workspace, file, start)?.key).toBe(found.key);
      const places = occurrencesOf(root.workspace, found).map(({ at }) => `${at.file.path}@${at.span.start}`);
      expect(places, found.written).toContain(`${file.path}@${start}`);
    }
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['work', 'session', 'request', 'path']));
});
