import { LEDGER_ROOT } from '../artifacts/ledger/ledger';
import { blobId } from '../host/hash';
import type { Git, Host } from '../host/host';
import { decode } from '../text/encoding';
import { limits } from '../text/limits';
import { GIT_STATE } from './changed-paths';
import type { Lookup } from './lookups';
import { textFitsInMemory } from './memory-cost';
import type { Workspace } from './workspace';

type Texts = ReadonlyMap<string, string>;

interface Blob {
  readonly id: string;
  readonly path: string;
  readonly size: number;
}

const LISTED_LEDGER = /^100\d+ blob (\w+) +(\d+)\t(.+\.jsonl)$/;

const ledgersAtHead: Lookup<Texts> = {
  fallback: new Map(),
  isOutdated: (_folder, changes) => changes.touches(GIT_STATE),
  async load(_folders, host) {
    const git = await host.git();
    return new Map(git ? [[LEDGER_ROOT, await readLedgers(host, git)]] : []);
  },
};

/** The text of each ledger file as of HEAD, by path. Empty until git has answered, and without git or a commit. */
export function committedLedgers(workspace: Workspace): Texts {
  return workspace.lookups.ask(ledgersAtHead, LEDGER_ROOT) ?? ledgersAtHead.fallback;
}

async function readLedgers(host: Host, git: Git): Promise<Texts> {
  const listing = await git.run(['ls-tree', '-r', '-l', '-z', 'HEAD', '--', LEDGER_ROOT]);
  const blobs = listing.split('\0').flatMap((entry) => {
    const [, id, size, path] = LISTED_LEDGER.exec(entry) ?? [];
    return id && path && Number(size) <= limits.recordFileBytes ? { id, path, size: Number(size) } : [];
  });
  const texts = new Map<string, string>();
  const keep = (path: string, bytes: Uint8Array): void => {
    if (textFitsInMemory(path, bytes)) texts.set(path, decode(bytes)?.text ?? '');
  };
  const changed: Blob[] = [];
  for (const blob of blobs) {
    // Starting git once more takes longer than hashing.
    const saved = host.read(blob.path, blob.size);
    if (saved.status === 'read' && blobId(saved.bytes) === blob.id) keep(blob.path, saved.bytes);
    else changed.push(blob);
  }
  await readBlobs(git, changed, keep);
  return texts;
}

async function readBlobs(
  git: Git,
  blobs: readonly Blob[],
  take: (path: string, bytes: Uint8Array) => void,
): Promise<void> {
  const chunks: Buffer[] = [];
  const input = blobs.map(({ id }) => `${id}\n`).join('');
  await git.stream(['cat-file', '--batch'], (chunk) => chunks.push(chunk), { input });
  const output = Buffer.concat(chunks);
  let offset = 0;
  for (const { path, size } of blobs) {
    // Each blob comes after a line that describes it, and before a line feed.
    const start = output.indexOf('\n', offset) + 1;
    take(path, output.subarray(start, start + size));
    offset = start + size + 1;
  }
}
