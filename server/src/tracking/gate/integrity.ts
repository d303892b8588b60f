import type { EvidencePiece } from '../../artifacts/evidence/piece';
import { fileHash, hasHash, normalizeHash } from '../../workspace/file-hashes';
import { resolvePath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';

export type Integrity = 'intact' | 'missing' | 'altered' | 'unreadable';

/** Undefined while the file is being hashed. A link, or an entry that states no hash, has none to differ from. */
export function integrityOf(
  workspace: Workspace,
  { target, bases, sha256 }: EvidencePiece,
): Integrity | undefined {
  // A name such as README.md may exist both in the root and beside the manifest.
  const places = bases.map((base) => resolvePath(workspace, { target, bases: [base] }));
  if (places.some(({ kind }) => kind === 'url')) return 'intact';
  const paths = places.flatMap(({ path }) => path ?? []);
  if (paths.length === 0) return 'missing';
  if (sha256 === undefined) return 'intact';
  const hash = normalizeHash(sha256);
  if (hash === undefined) return 'altered';
  const states = paths.map((path): Integrity | undefined => {
    if (workspace.lookups.ask(fileHash, path) === '') return 'unreadable';
    const matches = hasHash(workspace, path, hash);
    return matches === undefined ? undefined : matches ? 'intact' : 'altered';
  });
  if (states.includes('intact')) return 'intact';
  return states.includes(undefined) ? undefined : states[0];
}
