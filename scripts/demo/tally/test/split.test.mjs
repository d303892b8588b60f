import assert from 'node:assert/strict';
import { test } from 'node:test';
import { splitEvenly } from '../src/split.mjs';

test('loses no cent', () =>
  assert.deepEqual([...splitEvenly(1000, ['a', 'b', 'c']).values()], [334, 333, 333]));
test('refuses an empty group', () => assert.throws(() => splitEvenly(1000, []), RangeError));
