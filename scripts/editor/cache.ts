import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Outside the project, so that every checkout shares it and `npm ci` leaves it alone. */
export function cacheFolder(): string {
  const base = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
  return path.resolve(process.env.VERSONA_CACHE ?? path.join(base, 'versona'));
}

/** Gives a cache entry's folder, filling it first if need be. It appears by one rename, so it is whole or absent. */
export function installOnce(name: string, fill: (folder: string) => void): string {
  const folder = path.join(cacheFolder(), name);
  if (fs.existsSync(folder)) return folder;
  console.error(`Installing ${name} into ${cacheFolder()} (only this once)…`);
  fs.mkdirSync(cacheFolder(), { recursive: true });
  const staging = fs.mkdtempSync(`${folder}.partial-`);
  try {
    fill(staging);
    fs.renameSync(staging, folder);
  } catch (error) {
    // Another run may have finished the same install meanwhile.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  return folder;
}

/** Runs npm quietly. A failure carries what npm printed. */
export function npm(folder: string, ...args: string[]): string {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  return execFileSync('npm', [...args, ...quiet], { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Installs one package, with its dependencies, under the folder's own node_modules. */
export function installPackage(folder: string, spec: string): void {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', '--ignore-scripts', spec);
}
