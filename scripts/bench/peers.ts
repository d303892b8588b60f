import fs from 'node:fs';
import path from 'node:path';
import { installOnce, npm } from '../editor/cache';
import { PROJECT } from '../project';
import type { Command } from './timing';

const PACKAGES = [
  'remark-cli@12',
  'remark-frontmatter@5',
  'remark-gfm@4',
  'remark-lint-frontmatter-schema@3',
  'remark-validate-links@13',
  'ajv-cli@5',
  'ajv-formats@3',
  '@commitlint/cli@19',
  '@commitlint/config-conventional@19',
];

const SCHEMAS = {
  'session-manifest': 'session.manifest.json',
  'handoff-payload': 'handoff.json',
  'artifact-manifest': 'outputs/artifact-manifest.json',
};

function installed(file: string): string {
  const folder = installOnce('bench-peers-1', (empty) => {
    fs.writeFileSync(path.join(empty, 'package.json'), '{ "private": true }\n');
    npm(empty, 'install', '--ignore-scripts', ...PACKAGES);
  });
  return path.join(folder, 'node_modules', file);
}

function schema(name: string): string {
  return path.join(PROJECT, 'schemas', `${name}.schema.json`);
}

/** Checks the links of every Markdown file, and the front matter of each session against its schema. */
export function remark(cwd: string, scratch: string): Command {
  // The plugin knows only draft 7, and takes paths from the folder of the settings.
  const sessionSchema = {
    ...(JSON.parse(fs.readFileSync(schema('session'), 'utf8')) as object),
    $schema: undefined,
  };
  fs.writeFileSync(path.join(scratch, 'session.json'), JSON.stringify(sessionSchema));
  const schemas = { [path.relative(cwd, path.join(scratch, 'session.json'))]: ['**/SESSION.md'] };
  const plugins = [
    installed('remark-frontmatter/index.js'),
    installed('remark-gfm/index.js'),
    [installed('remark-lint-frontmatter-schema/dist/index.js'), { schemas }],
    [installed('remark-validate-links/index.js'), { repository: false }],
  ];
  const settings = path.join(scratch, 'remark.json');
  fs.writeFileSync(settings, JSON.stringify({ plugins }));
  const flags = ['--rc-path', settings, '--quiet', '--no-stdout', '--no-color'];
  return { cwd, args: [installed('remark-cli/cli.js'), 'docs', 'forge', 'forge-logs', ...flags] };
}

/** ajv-cli takes one schema a run. */
export function ajv(cwd: string): Command[] {
  return Object.entries(SCHEMAS).map(([name, file]) => ({
    cwd,
    args: [
      installed('ajv-cli/dist/index.js'),
      ...['validate', '--spec=draft2020', '--strict=false', '-c', installed('ajv-formats')],
      ...['-s', schema(name), '-d', `forge-logs/versona/*/*/${file}`],
    ],
  }));
}

export function commitlint(cwd: string, message: string): Command {
  const config = installed('@commitlint/config-conventional/lib/index.js');
  return { cwd, args: [installed('@commitlint/cli/cli.js'), '--config', config, '--edit', message] };
}
