import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../../server/src/text/flat-yaml';
import { findDestinations } from '../../server/src/text/links';
import { inlineTokens, plainText } from '../../server/src/text/markdown-syntax';
import { TextFile } from '../../server/src/text/text-file';
import { parseWithPositions } from '../../server/src/text/yaml';

const RUNS = { seed: 1, numRuns: 2000 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));

test('flat YAML reads as the parser reads it', () => {
  const words = textOf('a', 'a', 'B1', '010', ':', ' ', ', ', '-', '#', 'null', 'True');
  const value = fc.oneof(
    words,
    words.map((text) => `[${text}]`),
  );
  const line = fc
    .tuple(fc.constantFrom('a', 'b', 'null', 'constructor'), value)
    .map(([key, text]) => `${key}: ${text}\n`);
  expect(readFlatYaml('at: 09:30\nrefs: [A, B]\n')).toEqual({ at: '09:30', refs: ['A', 'B'] });
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
      const data = readFlatYaml(lines.join(''));
      if (!data) return;
      const document = parseWithPositions(lines.join(''));
      expect([document.errors, document.toJS()]).toEqual([[], data]);
    }),
    RUNS,
  );
});

test('simple markup is removed as the parser removes it', () => {
  fc.assert(
    fc.property(textOf('`ab`', '**ab**', 'a', ' ', '.', '`', '*', '\\'), (text) => {
      expect(plainText(text)).toBe(
        inlineTokens(text)
          .map(({ content }) => content)
          .join('')
          .trim(),
      );
    }),
    RUNS,
  );
});

test('simple links are found where the parser finds them', () => {
  const found = (text: string) => findDestinations(new TextFile('a.md', text), 0);
  fc.assert(
    fc.property(textOf('[a](b.md)', '[a](../c#d)', '!', '[', ']', '(x)', ' ', '*'), (text) => {
      // A backtick at the end changes no link, and sends the text to the parser.
      expect(found(`Text ${text} x`)).toEqual(found(`Text ${text} \``));
    }),
    RUNS,
  );
});
