import fs from 'node:fs';
import { expect, test } from 'vitest';
import { LICENCES } from '../../scripts/licences';

test('the build holds the licences of what it bundles, and of nothing else', () => {
  const text = fs.readFileSync(LICENCES, 'utf8');
  const names = [...text.matchAll(/^={80}\n(\S+) /gm)].map(([, name]) => name);
  const bundled = ['zod', 'vscode-languageclient', 'chart.js', '@kurkle/color', 'node-sqlite3-wasm'];
  expect(names).toEqual(expect.arrayContaining(bundled));
  expect(names).not.toContain('esbuild');
  expect(text).toContain(fs.readFileSync('node_modules/zod/LICENSE', 'utf8').trim());
});
