import { buffer } from 'node:stream/consumers';
import { FORGE_CONFIG_PATH } from '../../artifacts/config/forge-config';
import { readSettings, type Settings } from '../../artifacts/config/settings';
import { type ArchiveEntry, readArchive, Scratch } from '../../host/archive';
import { messageOf, refusal, systemCode, usageError, VersonaError } from '../../host/errors';
import { parentOf, selfAndAncestors } from '../../host/repo-path';
import { decode } from '../../text/encoding';
import { limits } from '../../text/limits';
import { TextFile } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import type { Context } from '../operation';
import { isInForgeTree } from './forge-tree';
import { type Manifest, MANIFEST_NAME, parseManifest } from './manifest';
import { namedFile } from './named-file';

export interface UnpackedFile {
  readonly path: string;
  readonly size: number;
  readonly sha256: string;
  /** Where its verified bytes wait. */
  readonly source: string;
}

export interface Unpacked {
  readonly scratch: Scratch;
  readonly files: readonly UnpackedFile[];
}

const MAX_MANIFEST_BYTES = 8 * limits.documentBytes;

/** Verifies a whole bundle into a temporary folder. The repository is not touched. */
export async function unpack(typed: string, context: Context): Promise<Unpacked> {
  const { absolute, path } = namedFile(context, typed);
  const missing = usageError('unreadable-file', `Cannot read ${excerpt(typed)}: there is no such file.`);
  // A link inside the repository may lead out of it.
  if (!context.copiesFromOutside && !context.workspace.host.stat(path ?? '')) throw missing;
  const scratch = new Scratch();
  try {
    return { scratch, files: await readArchive(absolute, (entries) => verify(entries, scratch, context)) };
  } catch (error) {
    scratch.remove();
    if (error instanceof VersonaError || context.signal?.aborted) throw error;
    if (systemCode(error) === 'ENOENT') throw missing;
    const reason = excerpt(messageOf(error), 160).replace(/\.$/, '');
    throw refusal(
      'damaged-bundle',
      `${excerpt(typed)} is damaged or is no bundle, so nothing was imported: ${reason}.`,
    );
  }
}

async function verify(entries: ArchiveEntry[], scratch: Scratch, context: Context): Promise<UnpackedFile[]> {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const manifest = await manifestOf(byName.get(MANIFEST_NAME));
  assertInForgeTree(manifest, [context.workspace.settings, await settingsOf(byName.get(FORGE_CONFIG_PATH))]);
  const listed = new Set([MANIFEST_NAME, ...manifest.files.map(({ path }) => path)]);
  const unlisted = entries.find(({ name }) => !listed.has(name));
  if (unlisted) throw new Error(`${unlisted.name} is not in its manifest`);
  if (byName.size < entries.length || listed.size <= manifest.files.length)
    throw new Error('it holds a file twice');
  if (entries.reduce((sum, { size }) => sum + size, 0) > scratch.freeBytes / 2) {
    throw refusal('write-failed', 'There is not enough room in the temporary folder to unpack this bundle.');
  }

  const files: UnpackedFile[] = [];
  for (const { path, size, sha256, executable = false } of manifest.files) {
    context.progress?.(`Verifying: ${files.length + 1} of ${manifest.files.length} files`);
    const entry = byName.get(path);
    if (!entry) throw new Error(`${path} is missing from it`);
    const saved =
      entry.size === size ? await scratch.save(await entry.open(), executable, context.signal) : undefined;
    if (saved?.sha256 !== sha256) throw new Error(`${path} does not match its hash`);
    files.push({ path, size, sha256, source: saved.path });
  }
  return files;
}

async function manifestOf(entry: ArchiveEntry | undefined): Promise<Manifest> {
  if (!entry || entry.size > MAX_MANIFEST_BYTES) throw new Error(`it has no ${MANIFEST_NAME}`);
  return parseManifest((await buffer(await entry.open())).toString());
}

async function settingsOf(entry: ArchiveEntry | undefined): Promise<Settings> {
  const text =
    entry && entry.size <= limits.documentBytes ? decode(await buffer(await entry.open()))?.text : undefined;
  return readSettings((path) => (path === FORGE_CONFIG_PATH && text ? new TextFile(path, text) : undefined));
}

function assertInForgeTree({ files }: Manifest, settings: readonly Settings[]): void {
  const paths = new Set(files.map(({ path }) => path));
  for (const path of paths) {
    if (!settings.some((candidate) => isInForgeTree(path, candidate))) {
      const message = `This bundle holds ${excerpt(path)}, which lies outside the Forge tree, so nothing was imported.`;
      throw refusal('outside-forge-tree', message);
    }
    if ([...selfAndAncestors(parentOf(path))].some((folder) => paths.has(folder)))
      throw new Error(`${path} lies under a file`);
  }
}
