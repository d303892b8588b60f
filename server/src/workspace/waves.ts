/** The order in which open work can be done. It reads only work items, so it holds for every source. */
import { isFinished } from '../artifacts/plan/work-entry';
import { familyOf } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import { groupBy } from './group-by';
import { ancestorsOf, childrenOf, type WorkItem, workItems, workItemsByKey } from './work';
import type { Workspace } from './workspace';

export interface Pending {
  readonly item: WorkItem;
  /** The unfinished dependencies, its ancestors' included, as the plan names them. */
  readonly waitsFor: readonly string[];
}

export interface Schedule {
  /** Each wave needs only those before it, so its items can run in parallel. */
  readonly waves: readonly (readonly Pending[])[];
  /** What no amount of work on the waves would free. */
  readonly held: readonly (Pending & { readonly why: string })[];
}

interface Node extends Pending {
  readonly obstacle?: string;
  readonly needs: readonly WorkItem[];
}

const FORGEPLAN_NON_TASKS = ['epic', 'adr', 'note', 'refresh'];

export function schedule(workspace: Workspace): Schedule {
  const open = new OpenWork(workspace);
  const nodes = workItems(workspace)
    .filter((item) => open.isTask(item))
    .map((item) => open.nodeOf(item));
  const dependents = groupBy(nodes, ({ needs }) => needs.map(({ id }) => id));
  const unmet = new Map(nodes.map((node) => [node, node.needs.length]));
  const order = new Map(nodes.map((node, index) => [node, index]));
  const waves: Node[][] = [];
  let wave = nodes.filter(({ needs, obstacle }) => needs.length === 0 && !obstacle);
  while (wave.length > 0) {
    waves.push(wave);
    for (const node of wave) unmet.delete(node);
    const freed: Node[] = [];
    for (const node of wave.flatMap(({ item }) => dependents.get(item.id) ?? [])) {
      const left = (unmet.get(node) ?? 0) - 1;
      unmet.set(node, left);
      if (left === 0 && !node.obstacle) freed.push(node);
    }
    wave = freed.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  }
  const stuck = new Map([...unmet.keys()].map((node) => [node.item, node]));
  return { waves, held: [...stuck.values()].map((node) => ({ ...node, why: whyHeld(node, stuck) })) };
}

/** What an item still waits for. */
export function unfinishedDependencies(workspace: Workspace, item: WorkItem): readonly string[] {
  return new OpenWork(workspace).nodeOf(item).waitsFor;
}

/** Follows what holds it to the first cause. */
function whyHeld(node: Node, stuck: ReadonlyMap<WorkItem, Node>): string {
  if (node.obstacle) return node.obstacle;
  const chain = new Set([node]);
  for (const { needs } of chain) {
    const next = stuck.get(needs.find((need) => stuck.has(need)) ?? node.item) ?? node;
    if (next.obstacle) return `waits for ${next.item.id} (${next.obstacle})`;
    if (chain.has(next)) return `waits for a ring of dependencies through ${next.item.id}`;
    chain.add(next);
  }
  return 'waits for a ring of dependencies';
}

class OpenWork {
  private readonly leaves = new Map<WorkItem, readonly WorkItem[]>();

  constructor(private readonly workspace: Workspace) {}

  /** Open work at the bottom of the plan. A story without tasks is worked on as it is; an epic is not. */
  isTask(item: WorkItem): boolean {
    const isEpic = familyOf(item.id) === 'wbs' && !/S/i.test(item.id);
    if (isEpic || ['product_spark', 'ore', 'requirement'].includes(item.kind)) return false;
    if (item.source === 'forgeplan' && FORGEPLAN_NON_TASKS.includes(item.type ?? '')) return false;
    return this.openLeaves(item)[0] === item;
  }

  nodeOf(item: WorkItem): Node {
    const line = [item, ...ancestorsOf(this.workspace, item)];
    const items = workItemsByKey(this.workspace);
    const waitsFor: string[] = [];
    const needs = new Set<WorkItem>();
    let obstacle = pauseIn(line);
    for (const id of new Set(line.flatMap(({ dependsOn }) => dependsOn))) {
      const other = items.get(workKey(id));
      // A story that lists its own tasks as dependencies does not hold them back.
      if (!item.dependsOn.includes(id) && other && this.isPartOfDependent(other, line)) continue;
      const leaves = other ? this.openLeaves(other).filter((leaf) => leaf.id !== item.id) : [];
      const tasks = leaves.filter((leaf) => this.isTask(leaf));
      if (!other) obstacle ??= `needs ${id}, which is not in the plan`;
      // Other tools skip a task, and carry on with what follows it.
      else if (other.status === 'rejected' && other.source !== 'forge') continue;
      else if (other.status === 'rejected') obstacle ??= `needs ${id}, which was rejected`;
      else if (leaves.length === 0) continue;
      else if (tasks.length < leaves.length) obstacle ??= `needs ${id}, which has work with no Sparks yet`;
      waitsFor.push(id);
      for (const task of tasks) needs.add(task);
    }
    return { item, waitsFor, needs: [...needs], obstacle };
  }

  private isPartOfDependent(other: WorkItem, line: readonly WorkItem[]): boolean {
    const above = new Set(ancestorsOf(this.workspace, other).map(({ id }) => id));
    return line.every(({ id, dependsOn }) => !dependsOn.includes(other.id) || above.has(id));
  }

  /** None once it is finished: by its status, by that of all below it, or, having none, by one above it. */
  private openLeaves(item: WorkItem): readonly WorkItem[] {
    const known = this.leaves.get(item);
    if (known) return known;
    const isClosed = ({ status }: WorkItem): boolean => isFinished(status) || status === 'rejected';
    const isOver =
      isClosed(item) || (item.status === 'backlog' && ancestorsOf(this.workspace, item).some(isClosed));
    const children = childrenOf(this.workspace, item.id);
    const found = isOver
      ? []
      : children.length > 0
        ? children.flatMap((child) => this.openLeaves(child))
        : [item];
    this.leaves.set(item, found);
    return found;
  }
}

function pauseIn(line: readonly WorkItem[]): string | undefined {
  const paused = line.find(({ status }) => status === 'blocked' || status === 'banked');
  if (!paused) return undefined;
  const state = paused.reason ? `${paused.status}: ${paused.reason}` : paused.status;
  return paused === line[0] ? state : `${paused.id} is ${state}`;
}
