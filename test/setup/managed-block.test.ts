import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/text/edit';
import { type CommentStyle, findManagedBlock, setManagedBlock } from '../../server/src/text/managed-block';
import { TextFile } from '../../server/src/text/text-file';

const PIECES = [
  '\n',
  '\r\n',
  ' ',
  'text',
  'é😀',
  '# Title',
  '```',
  '<!--',
  '-->',
  '$&',
  '<!-- forgen:start -->',
  '# versona:end other',
];
const theirs = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
const ours = fc
  .array(fc.constantFrom('one', 'two $1', '| a |', '# three'), { minLength: 1 })
  .map((lines) => lines.join('\n'));
const styles = fc.constantFrom<CommentStyle>('html', 'hash');
const fileOf = (text: string) => new TextFile('AGENTS.md', text);

test('a block changes nothing around it, settles at once, and is left alone once edited or broken', () => {
  const property = fc.property(theirs, theirs, ours, ours, styles, (before, after, first, second, style) => {
    const edits = (text: string, content: string) => setManagedBlock(fileOf(text), 'agents', content, style);
    const set = (text: string, content: string) => applyEdits(text, edits(text, content) ?? []);
    const around = (text: string) => {
      const block = findManagedBlock(fileOf(text), 'agents');
      if (block.state !== 'intact') throw new Error(`The block is ${block.state}.`);
      return [text.slice(0, block.span.start), text.slice(block.span.end)];
    };

    const added = set(before, first) + after;
    expect(added.startsWith(before)).toBe(true);
    const refreshed = set(added, second);
    expect(around(refreshed)).toEqual(around(added));
    expect(findManagedBlock(fileOf(refreshed), 'agents')).toMatchObject({
      content: second.replaceAll('\n', fileOf(refreshed).eol),
    });
    expect(edits(refreshed, second)).toEqual([]);
    expect(edits(refreshed.replace(/\r?\n/g, '\r\n'), second)).toEqual([]);

    expect(edits(refreshed.replace(/versona:begin agents.*/, '$&\nmine'), first)).toBeUndefined();
    expect(edits(refreshed.replace('versona:end agents', ''), first)).toBeUndefined();
    expect(edits(`${refreshed}\n${refreshed}`, first)).toBeUndefined();
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
