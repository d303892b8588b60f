import { outlineEntries } from '../../artifacts/plan/outline-entries';
import { tableEntries } from '../../artifacts/plan/table-entries';
import { WBS_PATH } from '../../artifacts/plan/wbs';
import type { WorkEntry } from '../../artifacts/plan/work-entry';
import { impliedParent } from '../../artifacts/plan/work-id';
import { workKey } from '../../artifacts/references';
import { refusal } from '../../host/errors';
import { parseCsv } from '../../text/csv';
import { addCsvRow } from '../../text/edit-csv';
import { ignoreProblems } from '../../text/problem';
import { lineOf } from '../../text/text-file';
import type { Draft } from '../../workspace/draft';
import { draftMarkdown } from '../../workspace/draft-markdown';
import { workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { declarationsOf, type Details, lineAbove, type NewItem, parentOfId, type Written } from './new-item';
import { nextWorkId, shapeOf } from './next-id';
import { ownWork, writableIds } from './own-work';
import { PlanOutline } from './plan-outline';
import { fitRow } from './plan-row';
import { addSpec } from './plan-spec';

export interface WorkRequest extends Details {
  readonly title: string;
  /** None for the top of the plan. */
  readonly parent?: string;
}

export interface CreatedWork {
  readonly id: string;
  readonly parent: string | null;
  readonly path: string;
  readonly line: number;
  /** Its spec file, if it got one. */
  readonly spec: string | null;
}

/** Adds an item in the form of its nearest relative. `minted` are ids that this draft has created already. */
export function createWork(
  workspace: Workspace,
  draft: Draft,
  request: WorkRequest,
  minted: readonly string[] = [],
): CreatedWork {
  const parent = request.parent === undefined ? undefined : ownWork(workspace, request.parent).id;
  const dependsOn = request.dependsOn && writableIds(workspace, request.dependsOn);
  const item = { ...request, parent, dependsOn, id: nextWorkId(workspace, parent, minted) };
  const { id } = item;
  const relatives = relativesOf(workspace, item);
  const peerSpec = relatives
    .flat()
    .find((entry) => entry.origin === 'spec' && shapeOf(entry.id) === shapeOf(id));
  const [nearest = []] = relatives;
  const model = ['wbs', 'spec', 'listing', 'roadmap'].flatMap((origin) =>
    nearest.filter((entry) => entry.origin === origin),
  )[0];
  if (model?.origin === 'spec') {
    const spec = addSpec(workspace, draft, item, peerSpec);
    return { id, parent: parent ?? null, path: spec, line: 1, spec };
  }

  // A roadmap lists milestones and epics. What lies below them belongs in the WBS.
  const isElsewhere = !model || (model.origin !== 'wbs' && shapeOf(model.id) !== shapeOf(id));
  const path = isElsewhere ? WBS_PATH : model.at.file.path;
  const { entry, written } =
    model && /\.csv$/i.test(path)
      ? addToCsv(workspace, draft, item, model)
      : addToOutline(workspace, draft, item, path);
  if (!entry) {
    throw refusal(
      'unreadable-row',
      `${id} would not be read back from ${path}, so nothing was written. Add it by hand.`,
    );
  }
  // A spec and its row are one item, so a spec holds whatever the plan has no place for.
  const isParentKept =
    parent === undefined || parent === impliedParent(id) || entry.parent?.target === parent;
  const details = ['dependsOn', 'acceptance', 'phase', 'estimate'] as const;
  const isWhole =
    isParentKept &&
    entry.title !== undefined &&
    details.every((key) => item[key] === undefined || written.includes(key));
  const spec = isWhole ? null : addSpec(workspace, draft, item, peerSpec);
  return { id, parent: parent ?? null, path, line: lineOf(entry.at), spec };
}

/** The declarations of its siblings, of others of its level, of its ancestors and of any work, nearest first. */
function relativesOf(workspace: Workspace, { id, parent }: NewItem): WorkEntry[][] {
  const all = workItems(workspace)
    .filter(({ kind }) => kind !== 'defect')
    .map((item) => item.id)
    .toReversed();
  const peers = all.filter((other) => shapeOf(other) === shapeOf(id));
  const siblings = peers.filter(
    (other) => workKey(parentOfId(workspace, other) ?? '') === workKey(parent ?? ''),
  );
  const above = lineAbove(workspace, parent);
  // Of several plan files, the one that holds the parent is meant.
  const files = new Set(
    above.flatMap((other) => declarationsOf(workspace, other)).map(({ at }) => at.file.path),
  );
  const declared = (ids: readonly string[]): WorkEntry[][] =>
    ids.map((other) => declarationsOf(workspace, other));
  const cousins = declared(peers).map((entries) =>
    entries.filter(({ origin, at }) => origin === 'spec' || files.has(at.file.path)),
  );
  return [...declared(siblings), ...cousins, ...declared(above), ...declared(all.slice(0, 1))].filter(
    (entries) => entries.length > 0,
  );
}

interface Added {
  /** The item as it reads back. */
  readonly entry?: WorkEntry;
  readonly written: Written;
}

function addToOutline(workspace: Workspace, draft: Draft, item: NewItem, path: string): Added {
  if (!draft.read(path)?.text.trim()) draft.write(path, '# Work breakdown structure\n');
  const markdown = draftMarkdown(draft, path);
  const { edits, written } = new PlanOutline(workspace, markdown, item).add();
  draft.edit(markdown.file, edits);
  return {
    written,
    entry: outlineEntries(draftMarkdown(draft, path), 'wbs').find(({ id }) => id === item.id),
  };
}

function addToCsv(workspace: Workspace, draft: Draft, item: NewItem, model: WorkEntry): Added {
  const read = (): ReturnType<typeof parseCsv> =>
    parseCsv(draft.read(model.at.file.path) ?? model.at.file, ignoreProblems, [
      'id',
      'task id',
      'story id',
      'title',
    ]);
  const table = read();
  if (!table) return { written: [] };
  const { cells, written } = fitRow(workspace, table, model, item);
  draft.edit(table.header.file, addCsvRow(table, cells));
  return { written, entry: tableEntries(read() ?? table, 'wbs').find(({ id }) => id === item.id) };
}
