import { expect, test } from 'vitest';
import { classify } from '../../server/src/operations/import/classify';
import { scrub } from '../../server/src/operations/import/scrub';

test.each([
  ['C:\\Users\\Kim Lee\\app and "c:\\\\Users\\\\kim\\\\x"', '~\\app and "~\\\\x"'],
  ['file:///home/kim/a /mnt/c/Users/kim/b', 'file://~/a ~/b'],
  ['.cursor/projects/Users-kim-app', '.cursor/projects/~-app'],
  [
    'src/home/index.ts icon@2x.png zod@4.1.0 git@host.io:a',
    'src/home/index.ts icon@2x.png zod@4.1.0 git@host.io:a',
  ],
])('scrubs %s', (text, clean) => expect(scrub(text)).toBe(clean));

test.each([
  ['thanks!', 'noise high'],
  ['How does login work?', 'noise medium'],
  ['Compare Redis and Postgres', 'spike medium'],
  ['Login returns 500', 'defect medium'],
  ['Plan the MVP', 'Product Spark medium'],
  ['As a user, I want to export', 'Ingot medium'],
  ['What if we had dark mode', 'Ore medium'],
  ['Add a logout button', 'Forge Spark medium'],
  ['Add a test for the crash', 'defect low'],
  ['Bananas', 'Ore low'],
])('drafts "%s" as %s', (prompt, expected) => {
  const { draftClass, confidence } = classify([prompt]);
  expect(`${draftClass} ${confidence}`).toBe(expected);
});

test.each([
  ['DB_PASSWORD=', 'correcthorse', ''],
  ['password=', 'Passw0rd!9x', ' now'],
  ['API_KEY=', '9f86d081'.repeat(5), ''],
  ['{"apiKey": "', '550e8400-e29b-41d4-a716-446655441234', '"}'],
  ['postgres://app:', 'letmein', '@db/shop'],
  ['Bearer ', '9f86d081'.repeat(5), ''],
])('scrubs a value after %s, whatever it looks like', (before, value, after) => {
  const clean = `${before}[redacted secret]${after}`;
  expect(scrub(before + value + after)).toBe(clean);
  expect(scrub(clean)).toBe(clean);
});

test.each([
  'password: string',
  'API_KEY=$KEY',
  'token = sha256(body)',
  'const secret = process.env.S3_SECRET',
  'http://localhost:3000/a',
])('keeps the code %s', (text) => expect(scrub(text)).toBe(text));
