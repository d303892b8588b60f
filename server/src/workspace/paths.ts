import type { PathReference } from '../artifacts/references';
import { isUrl, toRepoPath } from '../host/repo-path';
import type { Workspace } from './workspace';

export type ResolvedPath =
  | { readonly kind: 'file' | 'folder'; readonly path: string; readonly anchor?: string }
  /** `candidates` are the places where it was looked for, the likeliest first. */
  | { readonly kind: 'missing'; readonly path?: undefined; readonly candidates: readonly string[] }
  | { readonly kind: 'url' | 'outside'; readonly path?: undefined };

/** Where a written path leads: from each of its bases in turn, with backslashes and an #anchor allowed. */
export function resolvePath(
  workspace: Workspace,
  { target, bases }: Pick<PathReference, 'target' | 'bases'>,
): ResolvedPath {
  if (isUrl(target)) return { kind: 'url' };
  const candidates: string[] = [];
  for (const { written, anchor } of readingsOf(target)) {
    for (const base of bases) {
      const path = toRepoPath(written, base);
      if (path === undefined) continue;
      const kind = workspace.disk.kindOf(path);
      if (kind !== 'missing') return { kind, path, anchor };
      candidates.push(path);
    }
  }
  return candidates.length > 0
    ? { kind: 'missing', candidates: [...new Set(candidates)] }
    : { kind: 'outside' };
}

interface Reading {
  readonly written: string;
  readonly anchor?: string;
}

/** A name may itself hold `#` or `%`, so the text as written is always among its readings. */
function readingsOf(target: string): Reading[] {
  // After a Markdown file there may also be a line number or a summary of the entry that is meant.
  const end = target.search(/#|(?<=\.md)[\s:]/);
  const readings: Reading[] = [{ written: target }];
  if (end > 0)
    readings.unshift({ written: target.slice(0, end), anchor: /^#(\S+)/.exec(target.slice(end))?.[1] });
  return target.includes('%20') ? [...readings, ...readingsOf(target.replaceAll('%20', ' '))] : readings;
}
