import type * as z from 'zod';
import { refusal } from '../../host/errors';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import type { Watch } from '../../tracking/git-log';
import { workItem, workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { historyOf } from './history-nodes';
import { type Stage, STAGES, type Trace, type TraceEdge, type TraceNode } from './model';
import { proofOf } from './proof-nodes';
import { DEFAULT_LIMIT, type traceInput } from './trace-input';

/** An id that the plan lacks, such as a tracker's key, can be traced as long as something names it. */
export async function buildTrace(
  workspace: Workspace,
  { id: typed, limit = DEFAULT_LIMIT }: z.output<typeof traceInput>,
  watch?: Watch,
): Promise<Trace> {
  const item = workItem(workspace, typed);
  const id = item?.id ?? typed;
  const history = await historyOf(workspace, id, limit, watch);
  const proof = await workspace.lookups.settle(() => proofOf(workspace, id, limit));
  const found = { ...history, ...proof.found };
  const nodes = STAGES.flatMap((stage) => found[stage].nodes);
  if (!item && nodes.every(({ kind }) => kind === 'work' || kind === 'gate')) throw unknown(workspace, id);
  const totals = Object.fromEntries(STAGES.map((stage) => [stage, found[stage].total])) as Record<
    Stage,
    number
  >;
  return { id, title: item?.title ?? '', nodes, edges: edgesAmong(nodes), totals, gate: proof.gate };
}

function edgesAmong(nodes: readonly TraceNode[]): TraceEdge[] {
  const work = nodes.filter(({ kind }) => kind === 'work');
  const parentsOf = (node: TraceNode): TraceNode[] => {
    switch (node.kind) {
      case 'request':
      case 'spec':
        return [];
      case 'work':
        return nodes.filter(({ kind }) => kind === 'request' || kind === 'spec');
      case 'evidence': {
        const packs = nodes.filter(({ kind, id }) => kind === 'pack' && id === node.detail);
        return packs.length > 0 ? packs : work;
      }
      case 'gate': {
        const pieces = nodes.filter(({ kind }) => kind === 'evidence');
        const bare = nodes.filter(
          ({ kind, id }) => kind === 'pack' && !pieces.some(({ detail }) => detail === id),
        );
        return pieces.length + bare.length > 0 ? [...pieces, ...bare] : work;
      }
      default:
        return work;
    }
  };
  return nodes.flatMap((node) => parentsOf(node).map(({ key }) => ({ from: key, to: node.key })));
}

function unknown(workspace: Workspace, id: string): Error {
  const guess = nearest(
    id,
    workItems(workspace).map((item) => item.id),
  );
  const advice = guess ? `Did you mean ${guess}?` : '`versona list work` shows the ids.';
  return refusal('unknown-work-item', `${excerpt(id)} is not in the plan, and nothing names it. ${advice}`);
}
