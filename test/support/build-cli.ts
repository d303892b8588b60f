import { execFileSync } from 'node:child_process';
import path from 'node:path';

/** Vitest's global set-up: end-to-end tests run the bundle that users get, so it must be current. */
export default function buildCli() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], {
    cwd: path.resolve(import.meta.dirname, '../..'),
    stdio: 'inherit',
  });
}
