import { SETTINGS_PATHS } from '../../artifacts/config/settings';
import { requestReferences, sessionReferences, workKey, workReferences } from '../../artifacts/references';
import { compareText, isWithin } from '../../host/repo-path';
import type { Located } from '../../text/text-file';
import { withDescendants } from '../../tracking/work-files';
import { decisionsForWork } from '../../workspace/decisions';
import { packsForWork } from '../../workspace/evidence';
import { groupBy } from '../../workspace/group-by';
import { importedRecords } from '../../workspace/imports';
import { request, requests } from '../../workspace/requests';
import { parentSession, type Session, sessionsForWork } from '../../workspace/sessions';
import { controls, waivers } from '../../workspace/standards';
import { ancestorsOf, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { forgePlaces, isInForgeTree, isLedger } from './forge-tree';

export interface Selected {
  readonly path: string;
  /** Some lines of a ledger, in place of the whole file. */
  readonly excerpt?: string;
}

export function wholeTree(workspace: Workspace): Selected[] {
  return filesAt(workspace, forgePlaces(workspace.settings));
}

/** What concerns the items and those below them, with the plan above them and the settings that it is judged by. */
export function treeOfWork(workspace: Workspace, named: readonly string[]): Selected[] {
  const { facts } = workspace;
  const ids = withDescendants(workspace, named);
  const items = ids.flatMap((id) => workItem(workspace, id) ?? []);
  const plan = [...items, ...items.flatMap((item) => ancestorsOf(workspace, item))];
  const sessions = withParents(
    workspace,
    ids.flatMap((id) => sessionsForWork(workspace, id)),
  );
  const mentions = ids.flatMap((id) => facts.get(workReferences, workKey(id)));
  const records = [
    ...plan.flatMap((item) => item.entries),
    ...ids.flatMap((id) => decisionsForWork(workspace, id)),
    ...importedRecords(workspace).filter(({ row }) => ids.some((id) => names(row?.canonicalIds ?? [], id))),
    ...controls(workspace),
    ...waivers(workspace).filter(
      ({ workItems }) => workItems.length === 0 || plan.some(({ id }) => names(workItems, id)),
    ),
    ...mentions.filter(({ at }) => isJournalOrGateRecord(workspace, at.file.path)),
  ];
  const places = [
    ...SETTINGS_PATHS,
    ...records.map(({ at }) => at.file.path),
    ...sessions.map(({ folder }) => folder),
    ...plan.flatMap(({ id }) => packsForWork(workspace, id)).map(({ folder }) => folder),
  ];

  const requestIds = new Set([
    ...sessions.flatMap((session) => session.requests),
    ...requests(workspace).flatMap(({ id, workItems }) =>
      ids.some((work) => names(workItems, work)) ? id : [],
    ),
  ]);
  const lines = [
    ...mentions,
    ...sessions.flatMap(({ id }) => facts.get(sessionReferences, id)),
    ...[...requestIds].flatMap((id) => [
      ...facts.get(requestReferences, id),
      ...(request(workspace, id)?.entries ?? []),
    ]),
  ];
  const files = filesAt(workspace, places);
  return [...files, ...ledgerExcerpts(lines.map(({ at }) => at))].sort((a, b) => compareText(a.path, b.path));
}

function names(workItems: readonly string[], id: string): boolean {
  return workItems.some((other) => workKey(other) === workKey(id));
}

function isJournalOrGateRecord({ settings }: Workspace, path: string): boolean {
  return isWithin(path, settings.paths.journal) || isWithin(path, settings.paths.releases);
}

function withParents(workspace: Workspace, sessions: readonly Session[]): Session[] {
  const found = new Map(sessions.map((session) => [session.folder, session]));
  for (const session of found.values()) {
    const parent = parentSession(workspace, session);
    if (parent && !found.has(parent.folder)) found.set(parent.folder, parent);
  }
  return [...found.values()];
}

function filesAt({ disk, settings }: Workspace, places: readonly string[]): Selected[] {
  const files = [...new Set(places)].flatMap((place) =>
    disk.kindOf(place) === 'file' ? place : disk.filesUnder(place),
  );
  return [...new Set(files)]
    .filter((path) => isInForgeTree(path, settings))
    .sort(compareText)
    .map((path) => ({ path }));
}

function ledgerExcerpts(places: readonly Located[]): Selected[] {
  const byLedger = groupBy(places, ({ file }) => (isLedger(file.path) ? [file.path] : []));
  return Array.from(byLedger, ([path, inLedger]) => {
    const lines = new Map(inLedger.map(({ file, span }) => [file.position(span.start).line, file]));
    const ordered = [...lines].sort(([a], [b]) => a - b);
    return { path, excerpt: ordered.map(([line, file]) => file.lineText(line) + file.eol).join('') };
  });
}
