/** What a user should hear of a piece of evidence that was just taken. */
import type { CodeRecord } from '../../artifacts/evidence/piece';
import { nearest } from '../../text/nearest';
import { count, excerpt, listOf } from '../../text/wording';
import { CHANGED_DURING_RUN } from '../../tracking/code-state';
import { typeKey } from '../../tracking/gate/evidence';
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

/** The types that `assay_gate` lists, for any type of work. */
export function listedTypes({ settings }: Workspace): string[] {
  return Object.values(settings.forge.assay_gate ?? {}).flatMap((types) => types ?? []);
}

/** Any type may be recorded, so only a slip for one that the gate asks for is pointed out. */
export function mistypedNotes(workspace: Workspace, type: string | undefined): string[] {
  const listed = listedTypes(workspace).map(typeKey);
  if (type === undefined || listed.includes(typeKey(type))) return [];
  const guess = nearest(typeKey(type), listed, type.length > 7 ? 2 : 1);
  return guess ? [`The gate asks for no ${excerpt(type)}. Did you mean ${excerpt(guess)}?`] : [];
}

export function expiredNotes({ today }: Workspace, validUntil: string | undefined): string[] {
  return validUntil !== undefined && validUntil < today
    ? [`It expired after ${validUntil}, so it proves nothing now.`]
    : [];
}

/** Many repositories ignore `*.log`, and the gate would then pass on this machine alone. */
export async function ignoredNotes({ lookups }: Workspace, path: string): Promise<string[]> {
  const isIgnored = await lookups.settle(() => lookups.ask(gitIgnored, path));
  return isIgnored
    ? ['Git ignores the log, so other clones will lack it. Add !forge/evidence/** to .gitignore.']
    : [];
}
