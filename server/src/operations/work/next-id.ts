import { workEntries } from '../../artifacts/plan/work-entry';
import { familyOf } from '../../artifacts/plan/work-id';
import { workKey, workReferences } from '../../artifacts/references';
import { refusal } from '../../host/errors';
import { childrenOf, workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';

const WBS_LETTERS = 'MEST';
const WBS_LEVELS = ['Milestone', 'Epic', 'Story', 'Task'] as const;

export type Level = (typeof WBS_LEVELS)[number];

/** What the ids of one level have in common: `M#E#S#` for stories. */
export function shapeOf(id: string): string {
  return workKey(id).replace(/\d+/g, '#');
}

export function levelOf(id: string): Level {
  return (familyOf(id) === 'wbs' ? WBS_LEVELS[shapeOf(id).length / 2 - 1] : undefined) ?? 'Task';
}

/**
 * One above the highest number in use, so that a gap left by deleted work is never refilled: commits may still
 * name it. `minted` are ids of the same plan that are not written yet.
 */
export function nextWorkId(
  workspace: Workspace,
  parent: string | undefined,
  minted: readonly string[] = [],
): string {
  const stem = stemUnder(workspace, parent);
  const numbers = [...workspace.facts.keys(workEntries), ...minted.map(workKey)]
    .filter((key) => key.startsWith(workKey(stem)))
    .flatMap((key) => /^\d+/.exec(key.slice(stem.length))?.[0] ?? []);
  const width = numbers.find((digits) => digits.startsWith('0'))?.length ?? 1;
  for (let number = numbers.reduce((most, digits) => Math.max(most, Number(digits)), 0) + 1; ; number++) {
    const id = stem + String(number).padStart(width, '0');
    if (!workspace.facts.has(workReferences, workKey(id))) return id;
  }
}

/** An id without its last number. */
function stemUnder(workspace: Workspace, parent: string | undefined): string {
  if (parent === undefined) {
    const ids = workItems(workspace).flatMap(({ id, source, kind }) =>
      source === 'forge' && kind !== 'defect' ? id : [],
    );
    const model = ids.findLast((id) => familyOf(id) !== undefined);
    if (model === undefined || ids.some((id) => familyOf(id) === 'wbs')) return 'M';
    if (familyOf(model) !== 'dotted') return model.replace(/\d+$/, '');
    throw refusal(
      'no-id-scheme',
      `This plan's ids spell out their parent. Name one, such as ${model.replace(/\.\d+$/, '')}.`,
    );
  }
  if (familyOf(parent) === 'wbs') {
    const letter = WBS_LETTERS[WBS_LEVELS.indexOf(levelOf(parent)) + 1];
    if (letter) return workKey(parent) + letter;
    const message = `${parent} is a task, the lowest level of the plan. Add the work under its story, ${parent.replace(/T\d+$/i, '')}.`;
    throw refusal('lowest-level', message);
  }
  if (/^\d+(?:\.\d+)*$/.test(parent)) return `${parent}.`;
  const model = [parent, ...childrenOf(workspace, parent).map(({ id }) => id)].findLast((id) =>
    /\d$/.test(id),
  );
  if (model !== undefined) return model.replace(/\d+$/, '');
  throw refusal(
    'no-id-scheme',
    `The ids at ${parent} are not numbered, so there is no next one. Add the item by hand.`,
  );
}
