import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseAmount } from '../src/money.mjs';

test('reads an amount as cents', () => assert.equal(parseAmount('12.5'), 1250));
test('refuses a fraction of a cent', () => assert.throws(() => parseAmount('1.005'), RangeError));
