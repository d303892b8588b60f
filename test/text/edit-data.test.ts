import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { applyEdits, type Edit } from '../../server/src/text/edit';
import { appendItem, setFrontMatter, setValue } from '../../server/src/text/edit-data';
import type { Field } from '../../server/src/text/field';
import { parseJson } from '../../server/src/text/json';
import { Markdown } from '../../server/src/text/markdown';
import { ignoreProblems } from '../../server/src/text/problem';
import { DateValue, renderFrontMatter, renderYaml } from '../../server/src/text/render-data';
import { TextFile } from '../../server/src/text/text-file';
import { parseYaml } from '../../server/src/text/yaml';
import { anyText } from '../support/any-text';

const SEEDED = { seed: 7, numRuns: 300 };
const readYaml = (text: string) => parseYaml(new TextFile('a.yaml', text), ignoreProblems).root;
const readJson = (text: string) => parseJson(new TextFile('a.json', text), ignoreProblems).root;
const readMarkdown = (text: string) => new Markdown(new TextFile('a.md', text), ignoreProblems);
const edited = (root: Field, change: (root: Field) => Edit[]) => applyEdits(root.file.text, change(root));
const anyValue = fc.oneof(
  anyText,
  fc.array(anyText),
  fc.array(fc.record({ a: anyText, b: fc.array(anyText) }, { noNullPrototype: true }), { maxLength: 2 }),
);

describe('rendering', () => {
  test('any text reads back as itself, under YAML 1.1 and 1.2 and in front matter', () => {
    fc.assert(
      fc.property(anyValue, (value) => {
        for (const version of ['1.1', '1.2'] as const)
          expect(parse(renderYaml({ value }), { version })).toEqual({ value });
        expect(readMarkdown(renderFrontMatter({ value })).frontMatter?.root.value).toEqual({ value });
      }),
      SEEDED,
    );
  });

  test('ids that look like numbers or dates are quoted, and a real date is not', () => {
    expect(
      renderYaml({ ids: ['M1', '1.10', '2026-04-11'], date: new DateValue('2026-04-11'), gone: undefined }),
    ).toBe('ids: [M1, "1.10", "2026-04-11"]\ndate: 2026-04-11\n');
  });
});

describe('YAML', () => {
  test.each([
    ['a: 1 # why\nb: 2\n', 'a: x # why\nb: 2\n'],
    ["a:   'old'\n", 'a:   x\n'],
    ['a:  # later\nb: 2\n', 'a: x  # later\nb: 2\n'],
    ['a: # list\n  - 1\n  - 2\n# next\nb: 2\n', 'a: x # list\n# next\nb: 2\n'],
    ['a: |\n  long\n\nb: 2\n', 'a: x\n\nb: 2\n'],
    ['b: 2 # two\r\n# end\r\n', 'b: 2 # two\r\na: x\r\n# end\r\n'],
    ['b:', 'b:\na: x'],
    ['{b: 2}', '{b: 2, a: x}'],
    ['# only this', '# only this\na: x\n'],
    ['', 'a: x\n'],
  ])('sets a key in %j', (before, after) => {
    expect(edited(readYaml(before), (root) => setValue(root.get('a'), 'x'))).toBe(after);
  });

  test.each([
    ['a: []\n', 'a: [x]\n'],
    ['a: [ b ] # c\n', 'a: [ b, x ] # c\n'],
    ['a:\n- b # c\nd: 1\n', 'a:\n- b # c\n- x\nd: 1\n'],
    ['a:\n    - b\n    -\nd: 1\n', 'a:\n    - b\n    -\n    - x\nd: 1\n'],
    ['a: b\n', 'a: [b, x]\n'],
    ['a: null\n', 'a: [x]\n'],
    ['b: &l [c]\na: *l\n', 'b: &l [c]\na: [c, x]\n'],
  ])('appends to %j', (before, after) => {
    expect(edited(readYaml(before), (root) => appendItem(root.get('a'), 'x'))).toBe(after);
  });

  test('front matter is filled, made or refused', () => {
    const set = (text: string) => applyEdits(text, setFrontMatter(readMarkdown(text), { a: 'x', b: 'z' }));
    expect(set('---\na: 1\n---\nBody')).toBe('---\na: x\nb: z\n---\nBody');
    expect(set('---\nb: 1\n---\nBody')).toBe('---\nb: z\na: x\n---\nBody');
    expect(set('---\n---\nBody')).toBe('---\na: x\nb: z\n---\nBody');
    expect(set('# T\r\n')).toBe('---\r\na: x\r\nb: z\r\n---\r\n\r\n# T\r\n');
    expect(() => set('---\na: [\n---\n')).toThrow('syntax error');
    expect(() => set('---\na: 1\n')).toThrow('syntax error');
  });
});

describe('JSON', () => {
  test.each([
    ['{\r\n\t"b": [1,2]\r\n}', '{\r\n\t"b": [1,2],\r\n\t"a": [\r\n\t\t"x"\r\n\t]\r\n}'],
    ['{\n  "a": []\n}', '{\n  "a": [\n    "x"\n  ]\n}'],
    ['{"a": ["b"], "n": 1.10}', '{"a": ["b", "x"], "n": 1.10}'],
    ['{}', '{"a": ["x"]}'],
  ])('appends to %j', (before, after) => {
    expect(edited(readJson(before), (root) => appendItem(root.get('a'), 'x'))).toBe(after);
  });

  test('broken JSON is refused', () => {
    expect(() => setValue(readJson('{"a": ').get('b'), 1)).toThrow('syntax error');
  });
});

const YAML =
  '# one\nplain: a # two\nempty:\nflow: [a, {k: v}]\nblock:\n  - k: v # three\n    e:\nmap:\n    text: |\n      long\n# four\nlast: "z"';

test.each([
  ['YAML', YAML, readYaml],
  ['YAML with CRLF', YAML.replaceAll('\n', '\r\n'), readYaml],
  ['front matter', `---\n${YAML}\n---\nBody`, (text: string) => readMarkdown(text).frontMatter!.root],
  ['JSON', JSON.stringify(readYaml(YAML).value, undefined, 4), readJson],
])('an edit of %s changes only what it names', (_name, text, read) => {
  const paths = [
    ['plain'],
    ['empty'],
    ['empty', 'k'],
    ['flow', 0],
    ['flow', 1, 'n'],
    ['block', 0, 'k'],
    ['block', 0, 'e'],
    ['block', 0, 'n'],
    ['block', 1],
    ['map', 'text'],
    ['map', 'n'],
    ['last'],
    ['new', 'deep'],
  ];
  fc.assert(
    fc.property(fc.constantFrom(...paths), anyValue, (path, value) => {
      const expected = structuredClone(read(text).value) as Record<string, unknown>;
      const holder = path
        .slice(0, -1)
        .reduce((parent, key) => (parent[key] ??= {}) as typeof parent, expected);
      holder[path.at(-1)!] = value;
      const after = edited(read(text), (root) => setValue(root.descend(path), value));
      expect(read(after).value).toEqual(expected);
      for (const comment of text.match(/# \w+/g) ?? []) expect(after).toContain(comment);
    }),
    SEEDED,
  );
});
