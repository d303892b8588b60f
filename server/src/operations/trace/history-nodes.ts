/** What led to the work, and what was done for it. */
import { workKey } from '../../artifacts/references';
import type { Watch } from '../../tracking/git-log';
import { type Commit, linkerFor } from '../../tracking/history';
import { logStoreOf } from '../../tracking/log-store';
import { overallStatus } from '../../workspace/completion';
import { decisions } from '../../workspace/decisions';
import { requests } from '../../workspace/requests';
import { sessions } from '../../workspace/sessions';
import { ancestorsOf, childrenOf, type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { type Found, nodeOf, type Stage, type TraceNode } from './model';

type History = Record<Exclude<Stage, 'pack' | 'evidence' | 'gate'>, Found>;

export function firstOf<T>(all: readonly T[], limit: number, toNode: (each: T) => TraceNode): Found {
  return { total: all.length, nodes: all.slice(0, limit).map(toNode) };
}

export async function historyOf(
  workspace: Workspace,
  id: string,
  limit: number,
  watch?: Watch,
): Promise<History> {
  const item = workItem(workspace, id);
  const family = new Set([workKey(id)]);
  for (const key of family) for (const child of childrenOf(workspace, key)) family.add(workKey(child.id));
  const commits = await commitsFor(workspace, family, watch);

  const isOurs = ({ workItems }: { readonly workItems: readonly string[] }): boolean =>
    workItems.some((other) => family.has(workKey(other)));
  const held = sessions(workspace).filter(isOurs);
  const [requestIds, sessionIds] = [
    new Set(held.flatMap((each) => each.requests)),
    new Set(held.map((each) => each.id)),
  ];
  const asked = requests(workspace).filter(
    (each) =>
      isOurs(each) || requestIds.has(each.id) || each.sessionIds.some((other) => sessionIds.has(other)),
  );
  return {
    request: firstOf(asked, limit, ({ id, title, status, recordedAt, at }) =>
      nodeOf('request', { id, title, status, detail: recordedAt?.slice(0, 10) }, at),
    ),
    spec: specOf(item ? [item, ...ancestorsOf(workspace, item)] : []),
    work: {
      total: 1,
      nodes: [item ? workNode(workspace, 'work', item) : nodeOf('work', { id, title: 'Not in the plan' })],
    },
    child: firstOf(childrenOf(workspace, id), limit, (child) => workNode(workspace, 'child', child)),
    session: firstOf(held, limit, ({ id, title, state, actor, folder, at }) =>
      nodeOf('session', { id, title, status: state, detail: actor }, at, folder),
    ),
    decision: firstOf(decisions(workspace).filter(isOurs), limit, ({ id, title, status, type, link, at }) =>
      nodeOf('decision', { id, title, status: status ?? type }, at, link),
    ),
    commit: firstOf(commits, limit, ({ hash, subject, author, date }) =>
      nodeOf('commit', { id: hash, title: subject, detail: `${date.slice(0, 10)}, ${author}` }),
    ),
  };
}

/** The item's own spec, else that of the nearest item above it. */
function specOf(lineage: readonly WorkItem[]): Found {
  const specs = lineage.flatMap(({ entries }) => entries.filter(({ origin }) => origin === 'spec'));
  return firstOf(specs.slice(0, 1), 1, ({ id, title = '', at }) => nodeOf('spec', { id, title }, at));
}

function workNode(workspace: Workspace, kind: Stage, item: WorkItem): TraceNode {
  const { id, title, at } = item;
  return nodeOf(kind, { id, title, status: overallStatus(workspace, item) }, at);
}

/** Newest first, each once. Git is asked once, however many items there are. */
async function commitsFor(workspace: Workspace, keys: ReadonlySet<string>, watch?: Watch): Promise<Commit[]> {
  const log = await logStoreOf(workspace);
  const logged = (await log?.store.behind(log.head, watch)) ?? [];
  const byWork = workspace.derive(linkerFor).byWork(logged);
  const commits = new Set([...keys].flatMap((key) => byWork.get(key) ?? []));
  return [...commits].sort((a, b) => Date.parse(b.date) - Date.parse(a.date) || 0);
}
