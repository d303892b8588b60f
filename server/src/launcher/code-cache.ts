/** V8's compiled code, kept between runs in the user's cache folder. It only saves time, so no failure is reported. */
import fs from 'node:fs';
import path from 'node:path';

const MAX_FILES = 32;
/** Saving again adds what later runs have compiled, and marks the file as one in use. */
const FRESH_MS = 60 * 60 * 1000;
const WRITABLE_BY_OTHERS = 0o022;

export interface CachedCode {
  readonly data: Buffer;
  readonly isFresh: boolean;
}

export function cacheFolder(environment: NodeJS.ProcessEnv, platform: NodeJS.Platform): string | undefined {
  if (environment.VERSONA_NO_CODE_CACHE) return undefined;
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = environment;
  const inHome = HOME && path.join(HOME, platform === 'darwin' ? 'Library/Caches' : '.cache');
  // A relative path would lie in the repository, whose files must never run.
  const base = [XDG_CACHE_HOME, platform === 'win32' ? LOCALAPPDATA : inHome].find(
    (folder) => folder !== undefined && path.isAbsolute(folder),
  );
  return base && path.join(base, 'versona', 'code');
}

export function readCode(file: string): CachedCode | undefined {
  try {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || !isPrivate(stats) || !isPrivate(fs.statSync(path.dirname(file))))
      return undefined;
    return { data: fs.readFileSync(file), isFresh: Date.now() - stats.mtimeMs < FRESH_MS };
  } catch {
    return undefined;
  }
}

export function saveCode(file: string, compile: () => Buffer): void {
  const folder = path.dirname(file);
  try {
    // Under sudo, HOME may be someone else's.
    if (!isPrivate(nearestExisting(folder))) return;
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    // First, so that what failed writes left behind cannot pile up.
    keepNewest(folder, MAX_FILES - 1);
    // V8 trusts what it is given, so the name must never stand for half a file.
    const partial = `${file}.${process.pid}`;
    fs.writeFileSync(partial, compile(), { flag: 'wx', mode: 0o600, flush: true });
    fs.renameSync(partial, file);
  } catch {
    // The next run compiles again.
  }
}

/** Windows has no such modes, and keeps LOCALAPPDATA private itself. */
function isPrivate({ uid, mode }: fs.Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & WRITABLE_BY_OTHERS) === 0);
}

function nearestExisting(folder: string): fs.Stats {
  const parent = path.dirname(folder);
  if (parent === folder) return fs.statSync(folder);
  return fs.statSync(folder, { throwIfNoEntry: false }) ?? nearestExisting(parent);
}

function keepNewest(folder: string, count: number): void {
  const files = fs
    .readdirSync(folder)
    .map((name) => path.join(folder, name))
    .map((file) => ({ file, time: fs.lstatSync(file).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { file } of files.slice(count)) fs.rmSync(file, { force: true });
}
