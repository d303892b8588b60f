import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { type BlockToken, plainBlockTokens } from '../../server/src/text/plain-blocks';

const parser = new MarkdownIt({ html: true }).disable('table');
parser.core.ruler.enableOnly(['normalize', 'block']);

const PLAIN = [
  '',
  '',
  'Text',
  'Text  ',
  '| a | b |',
  '|---|',
  '**Phase:** x',
  '`code`',
  '[a](b)',
  '[x] done',
];
const BLOCKS = ['# One', '### Three', '- item', '- [a](b)', '- | a |', '<!-- note -->', '<!-->'];
const ODD = [
  '# x #',
  '####### x',
  '- ',
  '- - x',
  '---',
  '===',
  '  x',
  '```',
  '[a]: b',
  '[a\\] ]: b',
  '1. x',
  '> x',
  '<!--',
  '***',
  'x\u00a0',
];

/** Each token with text, and what it is in. */
const contentOf = (tokens: readonly BlockToken[]) =>
  tokens.flatMap(({ type, content, map }, index) => {
    if (type === 'html_block') return { type, content, map };
    if (type !== 'inline') return [];
    const opening = tokens[index - 1];
    const heading = opening?.type === 'heading_open' && opening.tag;
    return { type, content, map, heading, isItem: tokens[index - 2]?.type === 'list_item_open' };
  });

test('plain Markdown reads as markdown-it reads it, and any other is declined', () => {
  const line = fc.constantFrom(...[...PLAIN, ...BLOCKS].flatMap((text) => [text, text, text]), ...ODD);
  let taken = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
      const tokens = plainBlockTokens(lines.join('\n'));
      if (!tokens) return;
      taken++;
      expect(contentOf(tokens)).toEqual(contentOf(parser.parse(lines.join('\n'), {})));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(taken).toBeGreaterThan(1000);
});
