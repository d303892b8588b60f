import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Built before any test runs, by build-cli.ts. */
export const CLI = path.resolve(import.meta.dirname, '../../dist/cli.js');

/** Runs the built command line in a folder, as a user's shell would. */
export function versona(
  cwd: string,
  args: string[],
  options: { input?: string | Uint8Array; env?: Record<string, string> } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    input: options.input ?? '',
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}
