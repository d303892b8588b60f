/** Builds for `npm pack`, `npm link` and an install from git. Plain JavaScript, so that `npm ci` pays nothing for it. */
import { spawnSync } from 'node:child_process';

// Whatever runs `npm ci` here builds next.
if (process.env.npm_command !== 'ci')
  process.exitCode = spawnSync('npm run --silent build', { shell: true, stdio: 'inherit' }).status ?? 1;
