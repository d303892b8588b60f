import fc from 'fast-check';

/** Text that means something to YAML, JSON, Markdown or a path. */
const AWKWARD_TEXTS = [
  ...[
    '010',
    '1.10',
    '1e3',
    '2026-02-30',
    'null',
    'No',
    '~',
    'a: b',
    '# c',
    '- d',
    '*e',
    '&f',
    '!!js/function g',
  ],
  ...['"', "'", '\\', '|', '`', '[x](y)', '{', '}', ',', '<!--', '<b>', '&amp;', '_a_', '1. ', '$&', '../..'],
  ...[
    '\n',
    '\r\n',
    '\n---\n',
    '\n## Handoffs\n',
    '```',
    ' ',
    '\t',
    '\u2028',
    '\u0085',
    '\uFEFF',
    '\0',
    'é',
    '😀',
  ],
];

export const anyText = fc
  .array(
    fc.oneof(
      fc.constantFrom(...AWKWARD_TEXTS),
      fc.string({ maxLength: 4 }),
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
    { maxLength: 5 },
  )
  .map((parts) => parts.join(''));

/** What is left of a text on one line of Markdown. */
export function onOneLine(text: string) {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
