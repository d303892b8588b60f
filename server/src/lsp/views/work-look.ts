import type { WorkStatus } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { excerpt } from '../../text/wording';
import { type ChargeRow, currentCharge } from '../../workspace/charge';
import { describeCompletion, overallStatus } from '../../workspace/completion';
import { workItem } from '../../workspace/work';
import type { Root } from '../root';
import { type Item, joined, type Look, tooltip } from './item';
import { PROOF_LOOKS, proofLine, proofOfWork } from './proof';

const ICONS: Record<WorkStatus, Look['icon']> = {
  backlog: { id: 'circle-large-outline' },
  planned: { id: 'circle-large-outline', color: 'charts.blue' },
  'in-progress': { id: 'play-circle', color: 'charts.blue' },
  blocked: { id: 'error', color: 'charts.red' },
  banked: { id: 'debug-pause', color: 'charts.yellow' },
  done: { id: 'pass-filled', color: 'charts.green' },
  released: { id: 'rocket', color: 'charts.green' },
  rejected: { id: 'circle-slash', color: 'disabledForeground' },
};

/** A work item as the plan has it, or as a `row` of the Charge does. */
export function workLook(root: Root, id: string, row?: ChargeRow): Look {
  const { workspace } = root;
  const item = workItem(workspace, id);
  const source = row ?? item;
  if (!source) return { label: id, description: 'not in the plan', icon: { id: 'question' }, copyText: id };

  const { status, reason, phase } = source;
  const overall = item && !row ? overallStatus(workspace, item) : status;
  const title = row?.intent ?? item?.title;
  const name = item?.id ?? id;
  const isCharged =
    currentCharge(workspace)?.rows.some((other) => workKey(other.id) === workKey(id)) ?? false;
  const assessment = status === 'done' ? proofOfWork(workspace, id) : undefined;
  const proof = assessment && PROOF_LOOKS[assessment.proof];
  return {
    label: title ? `${name} ${excerpt(title)}` : name,
    description: joined(
      status !== 'backlog' && status,
      proof?.words,
      describeCompletion(workspace, id),
      reason && excerpt(reason),
    ),
    tooltip: tooltip(joined(name, title), {
      Status: overall,
      Proof: assessment && proofLine(assessment),
      Reason: reason,
      Kind: item?.kind.replace('_', ' '),
      Phase: phase,
      Estimate: item?.estimate,
      'Depends on': item?.dependsOn.join(', '),
      Acceptance: item?.acceptance.join('; '),
    }),
    icon: proof?.icon ?? ICONS[overall],
    location: root.locationOf(source.at),
    tags: ['work', status, ...(isCharged ? ['charged'] : []), ...(proof ? ['proof'] : [])],
    input: { id: name, ref: [name] },
    copyText: name,
  };
}

/** A work item where a session or a pack names it. */
export function workMention(root: Root, id: string): Item {
  return { key: `work:${workKey(id)}`, look: () => workLook(root, id) };
}
