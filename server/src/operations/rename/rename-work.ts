import { canBeId, followsScheme } from '../../artifacts/plan/mentions';
import { REQUIREMENTS_ROOT } from '../../artifacts/plan/wbs';
import { workEntries } from '../../artifacts/plan/work-entry';
import { familyOf, impliedAncestors } from '../../artifacts/plan/work-id';
import { workKey } from '../../artifacts/references';
import { refusal } from '../../host/errors';
import { childOf, nameOf, parentOf, selfAndAncestors } from '../../host/repo-path';
import { escapePattern } from '../../text/pattern';
import { excerpt } from '../../text/wording';
import { evidencePacks } from '../../workspace/evidence';
import { occurrencesOf } from '../../workspace/symbols';
import { isImplied } from '../../workspace/declared-ids';
import { type WorkItem, workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import type { Move } from './moves';
import type { Renaming } from './renaming';
import type { Rewrite } from './rewrite';

/** An id spells out its parent, so M1E2S1 follows M1E2. */
export function renameWork(workspace: Workspace, item: WorkItem, to: string, rewrite: Rewrite): Renaming {
  const family = workItems(workspace).filter(({ id }) => lineageOf(id).includes(workKey(item.id)));
  const ids = family.map(({ id }) => ({ from: id, to: to + id.slice(item.id.length) }));
  assertFit(item.id, to, ids.length > 1);
  for (const id of ids) assertFree(workspace, id.to);

  const byKey = new Map(ids.map((id) => [workKey(id.from), id.to]));
  for (const [key, id] of byKey) {
    for (const { at, role } of occurrencesOf(workspace, { kind: 'work', key })) {
      if (role === 'mention' && familyOf(key) === 'dotted')
        rewrite.leave(at.file.path, 'may be a plain number');
      else rewrite.replace(at, id);
    }
  }
  // Longest first, and never part of a longer id.
  const spellings = [...byKey.keys()].sort((a, b) => b.length - a.length).map(escapePattern);
  const pattern = new RegExp(String.raw`(?<![\p{L}\d.])(?:${spellings.join('|')})(?![\p{L}\d]|\.\d)`, 'giu');
  const renamed = (id: string): string => byKey.get(workKey(id)) ?? id;
  for (const { id, folder } of evidencePacks(workspace))
    if (id.search(pattern) >= 0) rewrite.leave(folder, 'evidence pack');
  return {
    ids,
    moves: specMoves(workspace, (name) =>
      name.replace(pattern, (id, at: number) => (at === 0 ? renamed(id) : id)),
    ),
    renameAnchor: (anchor) => anchor.replace(pattern, (id) => renamed(id).toLowerCase()),
    inRequests: { work_item_refs: renamed },
  };
}

function lineageOf(id: string): string[] {
  return [id, ...impliedAncestors(id)].map(workKey);
}

function assertFit(from: string, to: string, hasChildren: boolean): void {
  const unfit = (reason: string): Error =>
    refusal('unfit-id', `"${excerpt(to)}" cannot replace ${from}: ${reason}.`);
  if (!canBeId(to) || /[#/]|[._-]$/.test(to))
    throw unfit('use letters and digits, with dots or hyphens between them');
  if (followsScheme(from) && !followsScheme(to))
    throw unfit(`it would not be read as an id. Shape it like ${from}`);
  const [old, next] = [familyOf(from), familyOf(to)];
  if (hasChildren && old !== next)
    throw unfit(`the ids of its children could not follow. Shape it like ${from}`);
  if (old === 'wbs' && next === 'wbs' && lineageOf(from).length !== lineageOf(to).length)
    throw unfit(`it names another level of the plan. Shape it like ${from}`);
}

function assertFree(workspace: Workspace, id: string): void {
  const key = workKey(id);
  if (workspace.facts.has(workEntries, key) || isImplied(workspace, key))
    throw refusal('already-exists', `${id} is in use. Choose another id.`);
}

/** The plan's files and folders whose names start with a renamed id, the deepest first. */
function specMoves({ disk }: Workspace, rename: (name: string) => string): Move[] {
  const files = [REQUIREMENTS_ROOT, 'docs/defects'].flatMap((root) => disk.filesUnder(root));
  return [...new Set(files.flatMap((file) => [...selfAndAncestors(file)]))]
    .map((from) => ({ from, to: childOf(parentOf(from), rename(nameOf(from))) }))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => b.from.length - a.from.length);
}
