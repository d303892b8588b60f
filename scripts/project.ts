import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** npm runs every script, and so every test, in the project's root. */
export const PROJECT = process.cwd();
export const CLI = path.join(PROJECT, 'dist/cli.js');
export const VSIX = path.join(PROJECT, 'versona.vsix');
export const RESULTS = path.join(PROJECT, 'test-results');

/** Runs a script of package.json, shows its output only if it fails, and tells whether it succeeded. */
export function runScript(name: 'build' | 'package'): boolean {
  const { status, stdout, stderr } = spawnSync(`npm run --silent ${name}`, { shell: true, encoding: 'utf8' });
  if (status !== 0) console.error(`${stdout}${stderr}\n\`npm run ${name}\` failed.`);
  return status === 0;
}
