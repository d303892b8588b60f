/** What the plan's ids say as a whole. None of it needs the plan merged, or changes with most edits to it. */
import { filing } from '../artifacts/fact';
import { declarations } from '../artifacts/plan/work-entry';
import { familyOf, impliedAncestors, intendedFamilyOf } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import { Suggestions } from '../text/suggestions';
import type { Workspace } from './workspace';

const spellings = filing(declarations, ({ id, isLabel }) => (isLabel ? [] : [id]));

const ancestors = filing(declarations, ({ id }) => impliedAncestors(workKey(id)));

const unusualSpellings = filing(declarations, ({ id, isLabel }) => {
  const family = isLabel ? undefined : familyOf(id);
  return family === undefined || family === 'dotted' || (family === 'wbs' && id === workKey(id)) ? [] : [id];
});

/** WBS ids are left out, as an edit costs as much as the longest list that it touches. */
const rarerFamilies = filing(declarations, ({ id, isLabel }) => {
  const family = isLabel ? undefined : familyOf(id);
  return family === undefined || family === 'wbs' ? [] : [family];
});

/** Unknown only where the repository declares ids of this family, and neither this one nor one below it. */
export function isUnknownWork(workspace: Workspace, id: string): boolean {
  if (workspace.facts.has(declarations, workKey(id))) return false;
  const family = intendedFamilyOf(id);
  if (family === undefined) return false;
  if (workspace.settings.versona.work_units?.prefixes?.some((prefix) => workKey(prefix) === family))
    return false;
  return declaresFamily(workspace, family) && !isImplied(workspace, id);
}

/** Whether a declared id spells it out, as M1E2S3 does M1E2. */
export function isImplied({ facts }: Workspace, id: string): boolean {
  return facts.has(ancestors, workKey(id));
}

/** The declared id of the same family that was most likely meant, as it is spelled. */
export function nearestWorkId(workspace: Workspace, id: string): string | undefined {
  return workspace.derive(suggestions).nearest(id, workspace.facts.changingKeys(spellings));
}

/** Those that a reader of commit messages cannot know by their shape: PAY-12, or M1E2 in lower case. */
export function idsToSpell({ facts }: Workspace): readonly string[] {
  return facts.keys(unusualSpellings);
}

/** It reads no facts, and so outlasts every edit. */
function suggestions(): Suggestions {
  return new Suggestions((id) => {
    const family = intendedFamilyOf(id);
    return (other) => familyOf(other) === family;
  });
}

function declaresFamily(workspace: Workspace, family: string): boolean {
  return family === 'wbs' ? workspace.deriveSteady(hasWbsIds) : workspace.facts.has(rarerFamilies, family);
}

function hasWbsIds({ facts }: Workspace): boolean {
  return facts.keys(spellings).some((id) => familyOf(id) === 'wbs');
}
