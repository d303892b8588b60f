import assert from 'node:assert/strict';
import { test } from 'node:test';
import { settle } from '../src/settle.mjs';

test('skips someone who is already even', () => {
  const totals = new Map(Object.entries({ a: 500, b: 0, c: -500 }));
  assert.deepEqual(settle(totals), [{ from: 'c', to: 'a', cents: 500 }]);
});
