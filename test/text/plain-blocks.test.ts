import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findDestinations, parsedDestinations } from '../../server/src/text/links';
import { parsedStructure } from '../../server/src/text/markdown-structure';
import { plainStructure } from '../../server/src/text/plain-blocks';
import { TextFile } from '../../server/src/text/text-file';

const TEXT = [
  '',
  '',
  '',
  'Text',
  'Text  ',
  'Été',
  '| a | b |',
  '|---|',
  '**Phase:** x',
  '`code`',
  '[a](b)',
  '`a` [a](<b c>)',
  '[x] done',
];
const ITEMS = ['- item', '* item', '- [a](b)', '- | a |', '1. one', '2. two', '01. one'];
const BLOCKS = [
  '# One',
  '### 3',
  '## [a](b)',
  '<!-- note -->',
  '<!-->',
  '\n---',
  '```ts\n# a\n\n[a](b)\n```',
  '```\n```',
];
const ODD = [
  '# x #',
  '#  x',
  '####### x',
  '- ',
  '-  x',
  '- - x',
  '---',
  '===',
  '  x',
  ' ',
  '```',
  '````',
  ' ```',
  '``` `',
  '[a]: b',
  '[a\\] ]: b',
  '1) x',
  '> x',
  '<!--',
  '<!-- a --> b',
  '***',
  'x\u00a0',
  'x\t',
  'x\0',
  'x\ry',
];

test('plain Markdown reads as markdown-it reads it, and any other is declined', () => {
  const line = fc.oneof(
    { weight: 10, arbitrary: fc.constantFrom(...TEXT, ...ITEMS, ...BLOCKS) },
    { weight: 1, arbitrary: fc.constantFrom(...ODD) },
  );
  let taken = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), fc.constantFrom('\n', '\r\n'), (lines, eol) => {
      const file = new TextFile('a.md', lines.join('\n').replaceAll('\n', eol));
      const structure = plainStructure(file, 0);
      if (!structure) return;
      taken++;
      expect(structure).toEqual(parsedStructure(file, 0));
      expect(findDestinations(file, 0)).toEqual(parsedDestinations(file, 0));
    }),
    { seed: 1, numRuns: 6000 },
  );
  expect(taken).toBeGreaterThan(3000);
});

test('a table of any length stays one block, and a flood of blank lines is read', () => {
  const read = (text: string) => plainStructure(new TextFile('a.md', text), 0);
  expect(read('| a |\n'.repeat(25_000))?.blocks).toHaveLength(1);
  expect(read('| a |\n'.repeat(35_000))).toBeUndefined();
  expect(read(`a${'\n'.repeat(8_000_000)}b`)?.blocks).toHaveLength(2);
});
