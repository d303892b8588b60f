import { expect, test } from 'vitest';
import { PAGE_SIZE, Pages } from '../../server/src/mcp/pages';

type Page = Record<string, unknown> & { more?: { field: string; cursor: string }[] };

const numbers = (length: number) => Array.from({ length }, (_, index) => index);

/** Follows every cursor, and puts each part back where it was cut from. */
function reassemble(answer: Record<string, unknown>): unknown {
  const pages = new Pages();
  const { more = [], ...whole }: Page = pages.first(answer);
  expect(JSON.stringify({ more, ...whole }).length).toBeLessThanOrEqual(PAGE_SIZE);
  delete whole.more_hint;
  for (const { field, cursor } of more) {
    const page: Page = pages.next(cursor);
    expect(JSON.stringify(page).length).toBeLessThanOrEqual(PAGE_SIZE);
    const keys = field.split('.');
    const key = keys.pop() ?? '';
    const holder = keys.reduce((outer, name) => outer[name] as Page, whole);
    const part = holder[key];
    if (typeof part === 'string') holder[key] = part + String(page.value);
    else holder[key] = Array.isArray(part) ? part.concat(page.value) : Object.assign({}, part, page.value);
    more.push(...(page.more ?? []));
  }
  return whole;
}

test.each<[string, Record<string, unknown>]>([
  ['a short answer', { items: [1], summary: { errors: 0 } }],
  ['two long lists', { a: numbers(20_000), total: 3, inner: { b: numbers(9000) } }],
  ['text that needs escapes', { text: '"😀\n\u0001'.repeat(20_000) }],
  ['items larger than a page', { waves: [numbers(9000), [1], numbers(9000)] }],
  ['a map', { byFile: Object.fromEntries(numbers(5000).map((n) => [`file${n}`, n])) }],
])('%s is given whole, in bounded pages', (_name, answer) => {
  expect(reassemble(answer)).toEqual(answer);
});
