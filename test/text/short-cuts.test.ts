import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../../server/src/text/flat-yaml';
import { findDestinations, parsedDestinations } from '../../server/src/text/links';
import { inlineTokens, plainText } from '../../server/src/text/markdown-syntax';
import { plainDestinations } from '../../server/src/text/plain-links';
import { TextFile } from '../../server/src/text/text-file';
import { isDateTime, readTypedTime } from '../../server/src/text/time';
import { upperCase } from '../../server/src/text/upper-case';
import { parseWithPositions } from '../../server/src/text/yaml';

const RUNS = { seed: 1, numRuns: 2000 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));

test('flat YAML reads as the parser reads it', () => {
  const words = textOf('a', 'a', 'a', 'B1', '010', ':', ' ', ', ', '-', '#', '"', '\\');
  const scalar = fc.oneof(
    words,
    words.map((text) => `"${text}"`),
    fc.constantFrom('null', 'True', 'FALSE', 'nUll', '"null"', '""', '~', 'a b'),
  );
  const scalars = fc.array(scalar, { maxLength: 2 });
  const value = fc.oneof(
    scalar.map((text) => ` ${text}`),
    scalars.map((items) => ` [${items.join(', ')}]`),
    scalars.map((items) => items.map((item) => `\n  - ${item}`).join('')),
  );
  const line = fc
    .tuple(fc.constantFrom('a', 'b', 'c', 'null', 'constructor'), value, fc.constantFrom('\n', '\r\n'))
    .map(([key, text, eol]) => `${key}:${text}\n`.replaceAll('\n', eol));
  expect(readFlatYaml('at: 09:30\nrefs: [A, "B"]\nnone: []\nids:\n  - C\nparent: null\n')).toEqual({
    at: '09:30',
    refs: ['A', 'B'],
    none: [],
    ids: ['C'],
    parent: null,
  });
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
    fc.property(textOf('[a](b.md)', '[`a`](../c#d)', '!', '[', ']', '(x)', ' ', '*', '`a`', '`'), (text) => {
      // A backslash at the end changes no link, and sends the text to the parser.
      expect(found(`Text ${text} x`)).toEqual(found(`Text ${text} \\`));
    }),
    RUNS,
  );
});

test("a document's plain links are found where the parser finds them", () => {
  const opening = fc.constantFrom(
    '',
    '',
    '',
    '- ',
    '1. ',
    '> ',
    '# ',
    '  ',
    '    ',
    '-\t',
    '| ',
    '```',
    '<pre>',
  );
  const rest = fc.oneof(
    fc.constantFrom('', '', '[a](b.md)', 'See ![a](../c#d)', '`a`', '---', '<!-- a -->', '<!--', '[a]: b'),
    textOf('[a](b.md)', '[`a`](b)', '[', '](e)', ' ', '`', '#', '|', '<!-- a -->'),
  );
  const lines = fc.array(
    fc.oneof(
      rest,
      fc.tuple(opening, rest).map((parts) => parts.join('')),
    ),
    { maxLength: 6 },
  );
  expect(plainDestinations('Run `a`.\r\n\r\n1. [b](c)\r\n', 0)).toEqual([
    { form: 'link', span: { start: 19, end: 20 } },
  ]);
  fc.assert(
    fc.property(lines, fc.constantFrom('\n', '\r\n', '\r'), (parts, eol) => {
      const file = new TextFile('a.md', parts.join(eol));
      const plain = plainDestinations(file.text, 0);
      if (plain) expect(plain).toEqual(parsedDestinations(file, 0));
    }),
    { ...RUNS, numRuns: 10_000 },
  );
});

test('a time as programs write it reads as any other does', () => {
  const upTo = (max: number) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
  const zone = fc.constantFrom('Z', '.25Z', '+02:00', '-19:59', '+24:00', '+02:60');
  fc.assert(
    fc.property(upTo(13), upTo(32), upTo(24), upTo(60), upTo(60), zone, (month, day, ...clock) => {
      const text = `2026-${month}-${day}T${clock.slice(0, 3).join(':')}${clock[3]}`;
      // A small t means the same, and takes the long way.
      const other = text.replace('T', 't');
      expect([isDateTime(text), readTypedTime(text)]).toEqual([isDateTime(other), readTypedTime(other)]);
    }),
    RUNS,
  );
});

test('no character that has an upper case is passed over', () => {
  const characters = Array.from({ length: 0x250 }, (_, code) => `M1${String.fromCharCode(code)}`);
  expect(characters.map(upperCase)).toEqual(characters.map((text) => text.toUpperCase()));
});
