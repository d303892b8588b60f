/** Runs `npm ci` when node_modules is missing or differs from the lock file. Plain JavaScript: tsx may not be there yet. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const packagesOf = (lockFile) => JSON.parse(fs.readFileSync(lockFile, 'utf8')).packages;

function isCurrent() {
  // A linked node_modules belongs to another checkout, which `npm ci` would empty.
  if (fs.lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an interrupted install has none.
  if (!fs.existsSync('node_modules/.package-lock.json')) return false;
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(([name, { version, optional }]) =>
    name in installed ? installed[name].version === version : name === '' || optional,
  );
}

if (!isCurrent()) {
  console.error('Installing dependencies…');
  const command = 'npm ci --include=dev --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
