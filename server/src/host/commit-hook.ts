/** The commit-msg hook: the one file that Versona writes under .git, or above the root. */
import fs from 'node:fs';
import nodePath from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { messageOf, refusal, systemCode } from './errors';
import type { Host } from './host';

const NAME = 'commit-msg';
/** Beside ours, so that it finds its neighbours. */
const KEPT_FILE = `${NAME}.before-versona`;
/** Under its own name, by which a script that serves many hooks tells them apart. */
const KEPT_LINK = `before-versona/${NAME}`;
const MAX_SCRIPT_BYTES = 1024 * 1024;

export interface CommitHook {
  /** From the root. */
  readonly path: string;
  /** The root from the top of the repository, with a closing slash. Empty where they are the same. */
  readonly prefix: string;
  /** Whether its folder lies outside the repository, so that others may use it. */
  readonly isShared: boolean;
  /** Husky runs the file with sh, whatever its mode and first line. `inactive` until husky is installed. */
  readonly husky?: 'active' | 'inactive';
  readonly existing?: {
    /** One character for each byte. None for a link, or a program too large to be a script. */
    readonly text?: string;
    readonly isExecutable: boolean;
    /** Where `write` moves it if asked to, from the hook's folder. */
    readonly keptAs: string;
  };
  /** Takes one character for each byte, so that a script in any encoding survives. */
  write(text: string, options: { readonly keepsExisting: boolean }): void;
}

/** Undefined without git. */
export async function findCommitHook(host: Host): Promise<CommitHook | undefined> {
  const git = await host.git();
  if (!git) return undefined;
  const questions = ['--show-toplevel', '--git-common-dir', '--git-path', 'hooks', '--show-prefix'];
  const [top = '', common = '', hooks = '', prefix = ''] = (await git.run(['rev-parse', ...questions])).split(
    '\n',
  );
  const real = (path: string): string => resolveLinks(nodePath.resolve(host.root, path));
  const { folder, husky } = folderOf(real(hooks), real(top), real(common));
  const isShared = ![real(top), real(common)].some((home) => isInside(folder, home));
  const file = nodePath.join(folder, NAME);
  const path = nodePath.relative(real(''), file).replaceAll(nodePath.sep, '/');
  return {
    path,
    prefix,
    isShared,
    husky,
    existing: isShared ? undefined : readHook(file),
    write(text, { keepsExisting }) {
      if (isShared)
        throw refusal('outside-repository', `${path} is outside the repository, so it was not written.`);
      try {
        fs.mkdirSync(folder, { recursive: true });
        if (keepsExisting) moveAside(file);
        writeFileAtomic.sync(file, Buffer.from(text, 'latin1'), fs.existsSync(file) ? {} : { mode: 0o755 });
      } catch (error) {
        throw refusal('write-failed', `Could not write ${path}: ${systemCode(error) ?? messageOf(error)}.`);
      }
    },
  };
}

/** Husky points git at a folder `_` that it generates anew, and runs the hooks above it. */
function folderOf(
  hooks: string,
  top: string,
  common: string,
): Pick<CommitHook, 'husky'> & { folder: string } {
  const parent = nodePath.dirname(hooks);
  const isGenerated =
    nodePath.basename(hooks) === '_' &&
    (nodePath.basename(parent) === '.husky' || fs.existsSync(nodePath.join(hooks, 'h')));
  if (isGenerated) return { folder: parent, husky: fs.existsSync(hooks) ? 'active' : 'inactive' };
  const husky = nodePath.join(top, '.husky');
  return hooks === nodePath.join(common, 'hooks') && fs.existsSync(husky)
    ? { folder: resolveLinks(husky), husky: 'inactive' }
    : { folder: hooks };
}

function readHook(file: string): CommitHook['existing'] {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  return (
    stats && {
      text: stats.isFile() && stats.size <= MAX_SCRIPT_BYTES ? fs.readFileSync(file, 'latin1') : undefined,
      isExecutable: process.platform === 'win32' || (stats.mode & 0o100) !== 0,
      keptAs: stats.isSymbolicLink() ? KEPT_LINK : KEPT_FILE,
    }
  );
}

function moveAside(file: string): void {
  const isLink = fs.lstatSync(file).isSymbolicLink();
  const kept = nodePath.join(nodePath.dirname(file), isLink ? KEPT_LINK : KEPT_FILE);
  if (fs.lstatSync(kept, { throwIfNoEntry: false }))
    throw new Error(`${nodePath.basename(kept)} is in the way`);
  if (resolveLinks(kept) !== kept) throw new Error(`${KEPT_LINK} leads elsewhere`);
  if (!isLink) {
    fs.renameSync(file, kept);
    return;
  }
  const target = fs.readlinkSync(file);
  fs.mkdirSync(nodePath.dirname(kept), { recursive: true });
  fs.symlinkSync(nodePath.isAbsolute(target) ? target : `../${target}`, kept);
  fs.unlinkSync(file);
}

/** As far as the path exists. */
function resolveLinks(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync.native(path);
  const parent = nodePath.dirname(path);
  return parent === path ? path : nodePath.join(resolveLinks(parent), nodePath.basename(path));
}

function isInside(path: string, folder: string): boolean {
  const relative = nodePath.relative(folder, path);
  return relative.split(nodePath.sep)[0] !== '..' && !nodePath.isAbsolute(relative);
}
