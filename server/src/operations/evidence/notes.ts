/** What a user should hear of a piece of evidence that was just taken. */
import type { CodeRecord } from '../../artifacts/evidence/piece';
import { count, excerpt, listOf } from '../../text/wording';
import { CHANGED_DURING_RUN } from '../../tracking/code-state';
import { gitIgnored } from '../../workspace/git-ignored';
import type { Workspace } from '../../workspace/workspace';
import type { TargetPack } from './pack';

export function unwatchedNotes(
  { id, covers }: TargetPack,
  { work, commit, uncommitted }: CodeRecord,
): string[] {
  if (covers.length === 0)
    return [`The pack covers no work yet. Name some: versona evidence new ${id} --ref ID`];
  if (commit === undefined || Object.keys(work).length > 0) return [];
  const meanwhile = uncommitted
    ? `this is tied to ${count(uncommitted.length, 'file')} with uncommitted changes`
    : 'no edit makes this stale';
  return [`No commit of code names ${excerpt(listOf(covers, 'or'))} yet. Until one does, ${meanwhile}.`];
}

export function changedNotes({ work, files }: CodeRecord): string[] {
  const changed = [...new Set(Object.values(work).flat())].filter(
    (path) => files[path] === CHANGED_DURING_RUN,
  );
  if (changed.length === 0) return [];
  return [
    `${excerpt(listOf(changed, 'and'), 300)} changed during the run, so this is stale already. Run it again.`,
  ];
}

/** Many repositories ignore `*.log`, and the gate would then pass on this machine alone. */
export async function ignoredNotes({ lookups }: Workspace, path: string): Promise<string[]> {
  const isIgnored = await lookups.settle(() => lookups.ask(gitIgnored, path));
  return isIgnored
    ? ['Git ignores the log, so other clones will lack it. Add !forge/evidence/** to .gitignore.']
    : [];
}
