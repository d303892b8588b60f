import { hashText, type LineEnd } from '../host/hash';
import type { Lookup } from './lookups';
import type { Workspace } from './workspace';

/** The SHA-256 of a saved file, or the empty string if it cannot be read. Commands call `host.hashFile` instead. */
export const fileHash = hashLookup();
const CONVERTED = [hashLookup('\n'), hashLookup('\r\n')];

/** A recorded hash in the form that `fileHash` gives, or undefined if it is no SHA-256. */
export function normalizeHash(written: string): string | undefined {
  return /^(?:sha-?256[:=-])?([\da-f]{64})$/i.exec(written)?.[1]?.toLowerCase();
}

/**
 * Whether a file still has a hash, but for the line ends that a clone gave it. Undefined while that is being found
 * out, and for a file that cannot be read.
 */
export function hasHash(workspace: Workspace, path: string, hash: string): boolean | undefined {
  // Most hashed files are reports, which the index has read already.
  const file = workspace.savedFile(path);
  const { charset, bom, isDamaged } = file?.encoding ?? {};
  if (file?.text && charset === 'utf-8' && !bom && !isDamaged && hashText(file.text) === hash) return true;
  const { lookups } = workspace;
  const exact = lookups.ask(fileHash, path);
  if (!exact) return undefined;
  if (exact === hash) return true;
  const converted = CONVERTED.map((lookup) => lookups.ask(lookup, path));
  return converted.includes(undefined) ? undefined : converted.includes(hash);
}

function hashLookup(lineEnd?: LineEnd): Lookup<string> {
  return {
    fallback: '',
    isOutdated: (path, changes) => changes.covers(path),
    async load(paths, host) {
      const hashes = new Map<string, string>();
      for (const path of paths) hashes.set(path, (await host.hashFile(path, lineEnd)) ?? '');
      return hashes;
    },
  };
}
