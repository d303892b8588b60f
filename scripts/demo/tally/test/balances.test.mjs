import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balances } from '../src/balances.mjs';

test('the payer is owed the shares of the others', () => {
  const totals = balances([{ payer: 'a', cents: 900, people: ['a', 'b', 'c'] }]);
  assert.deepEqual(Object.fromEntries(totals), { a: 600, b: -300, c: -300 });
});
