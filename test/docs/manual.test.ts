import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { forgeConfigSchema } from '../../server/src/artifacts/config/forge-config';
import { versonaConfigSchema } from '../../server/src/artifacts/config/versona-config';
import { catalogue } from '../../server/src/operations';
import { anchorsIn } from '../../server/src/text/anchors';
import { findDestinations } from '../../server/src/text/links';
import { TextFile } from '../../server/src/text/text-file';
import { PROJECT } from '../../scripts/project';

const PAGES = fs.readdirSync(path.join(PROJECT, 'docs')).map((name) => `docs/${name}`);

function read(page: string): TextFile {
  return new TextFile(page, fs.readFileSync(path.join(PROJECT, page), 'utf8'));
}

/** The links that stay inside the project, with paths from its root. */
function linksOf(page: string): { file: string; anchor?: string }[] {
  const source = read(page);
  return findDestinations(source, 0)
    .map(({ span }) => source.text.slice(span.start, span.end))
    .filter((target) => !target.includes(':'))
    .map((target) => {
      const [file, anchor] = target.split('#');
      return { file: file ? path.posix.join(path.posix.dirname(page), file) : page, anchor };
    });
}

function keysOf(schema: z.ZodObject<Record<string, z.ZodOptional>>): string[] {
  return Object.entries(schema.shape).flatMap(([key, value]) => {
    const inner = value.unwrap();
    // The neighbours' own page lists them.
    if (!(inner instanceof z.ZodObject) || key === 'neighbours') return [key];
    return Object.keys(inner.shape).map((child) => `${key}.${child}`);
  });
}

describe('the manual', () => {
  test.each(['README.md', ...PAGES])('%s links only to what exists', (page) => {
    const broken = linksOf(page).filter(
      ({ file, anchor }) =>
        !fs.existsSync(path.join(PROJECT, file)) ||
        (anchor !== undefined && !anchorsIn(read(file)).has(anchor)),
    );
    expect(broken).toEqual([]);
  });

  test('the README leads to every page', () => {
    expect(linksOf('README.md').map(({ file }) => file)).toEqual(expect.arrayContaining(PAGES));
  });

  test('the table has every command', () => {
    const cells = read('docs/command-line.md').text.matchAll(/`([a-z-]+)(?: ([a-z\\|]+))?/g);
    const listed = [...cells].flatMap(([, first = '', second = '']) => [
      first,
      ...second.split('\\|').map((word) => `${first} ${word}`),
    ]);
    expect(catalogue.map(({ name }) => name).filter((name) => !listed.includes(name))).toEqual([]);
  });

  test('the configuration reference has every key', () => {
    const { text } = read('docs/configuration.md');
    const keys = [...keysOf(versonaConfigSchema()), ...keysOf(forgeConfigSchema())];
    expect(keys.filter((key) => !text.includes(`| \`${key}\``))).toEqual([]);
  });
});
