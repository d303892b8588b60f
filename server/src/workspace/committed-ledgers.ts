import { LEDGER_ROOT } from '../artifacts/ledger/ledger';
import type { Git } from '../host/host';
import { decode } from '../text/encoding';
import { limits } from '../text/limits';
import { GIT_STATE } from './changed-paths';
import type { Lookup } from './lookups';
import { fitsInMemory } from './memory-cost';
import type { Workspace } from './workspace';

type Texts = ReadonlyMap<string, string>;

const LISTED_LEDGER = /^100\d+ blob (\w+) +(\d+)\t(.+\.jsonl)$/;

const ledgersAtHead: Lookup<Texts> = {
  fallback: new Map(),
  isOutdated: (_folder, changes) => changes.touches(GIT_STATE),
  async load(_folders, host) {
    const git = await host.git();
    return new Map(git ? [[LEDGER_ROOT, await readLedgers(git)]] : []);
  },
};

/** The text of each ledger file as of HEAD, by path. Empty until git has answered, and without git or a commit. */
export function committedLedgers(workspace: Workspace): Texts {
  return workspace.lookups.ask(ledgersAtHead, LEDGER_ROOT) ?? ledgersAtHead.fallback;
}

async function readLedgers(git: Git): Promise<Texts> {
  const listing = await git.run(['ls-tree', '-r', '-l', '-z', 'HEAD', '--', LEDGER_ROOT]);
  const blobs = listing.split('\0').flatMap((entry) => {
    const [, id, size, path] = LISTED_LEDGER.exec(entry) ?? [];
    return id && path && Number(size) <= limits.recordFileBytes ? { id, path, size: Number(size) } : [];
  });
  const texts = new Map<string, string>();
  if (blobs.length === 0) return texts;
  const chunks: Buffer[] = [];
  const input = blobs.map(({ id }) => `${id}\n`).join('');
  await git.stream(['cat-file', '--batch'], (chunk) => chunks.push(chunk), { input });
  const output = Buffer.concat(chunks);
  let offset = 0;
  for (const { path, size } of blobs) {
    // Each blob comes after a line that describes it, and before a line feed.
    const start = output.indexOf('\n', offset) + 1;
    const bytes = output.subarray(start, start + size);
    if (fitsInMemory(path, bytes)) texts.set(path, decode(bytes)?.text ?? '');
    offset = start + size + 1;
  }
  return texts;
}
