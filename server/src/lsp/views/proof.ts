/** How the views show whether work is proven, and what it lacks. */
import { excerpt } from '../../text/wording';
import { type Assessment, assessWork, type Proof } from '../../tracking/gate/assess';
import type { Gap, GapCode } from '../../tracking/gate/gap';
import { expectsProof } from '../../tracking/gate/unproven';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import type { Root } from '../root';
import { fileItem } from './file-item';
import { type Item, joined, type Look, tooltip } from './item';

/** The words differ as well as the colours, for those who cannot tell them apart. */
export const PROOF_LOOKS: Readonly<Record<Proof, { readonly words: string; readonly icon: Look['icon'] }>> = {
  proven: { words: 'proven', icon: { id: 'verified-filled', color: 'charts.green' } },
  stale: { words: 'proof stale', icon: { id: 'history', color: 'charts.yellow' } },
  missing: { words: 'proof missing', icon: { id: 'unverified', color: 'charts.red' } },
  pending: { words: 'checking…', icon: { id: 'unverified', color: 'disabledForeground' } },
};

const LABELS: Readonly<Record<GapCode, string>> = {
  'not-done': 'Not done',
  'no-work': 'Covers no work',
  'no-pack': 'No evidence pack',
  unreadable: 'Cannot be read',
  'missing-file': 'File missing',
  'hash-mismatch': 'File altered',
  'missing-evidence': 'Missing',
  'stale-evidence': 'Stale',
  'expired-evidence': 'Expired',
  refuted: 'Refuted',
  'weak-evidence': 'Too weak',
  rework: 'Rework',
  'critical-concern': 'Critical concern',
  'unmet-obligation': 'Control unmet',
};

/** By the operation that closes a gap, the tags on which the commands that fit are offered. */
const TAGS: Readonly<Record<string, readonly string[]>> = {
  'evidence new': ['needs-pack', 'needs-run'],
  'evidence run': ['needs-run', 'needs-file'],
  'evidence add': ['needs-run', 'needs-file'],
  'evidence rerun': ['rerunnable'],
  'charge set': ['can-finish'],
  'charge add': ['can-charge'],
};

/** Undefined for work that owes no proof. */
export function proofOfWork(workspace: Workspace, id: string): Assessment | undefined {
  const item = workItem(workspace, id);
  return item && expectsProof(workspace, item) ? assessWork(workspace, item.id) : undefined;
}

export function proofLine({ proof, score }: Assessment): string {
  return joined(PROOF_LOOKS[proof].words, proof !== 'pending' && `score ${score}`);
}

/** None while it is pending, as a gap might then be a false alarm. */
export function gapItems(
  root: Root,
  assessment: Assessment | undefined,
  isWanted: (gap: Gap) => boolean,
): Item[] {
  if (!assessment || assessment.proof === 'pending') return [];
  return assessment.gaps
    .filter(isWanted)
    .map((gap) => gapItem(root, gap, gap.workItem !== assessment.subject && assessment.units.length > 1));
}

export function changedFileItems(root: Root, paths: readonly string[] | undefined): Item['children'] {
  const changed = (path: string): Item => {
    const file = fileItem(root, path, '');
    const isGone = !root.workspace.disk.exists(path);
    const gone = isGone ? { location: undefined } : {};
    return {
      key: file.key,
      look: () => ({ ...file.look(), description: isGone ? 'removed' : 'changed', ...gone }),
    };
  };
  return paths && (() => paths.map(changed));
}

function gapItem(root: Root, gap: Gap, namesWork: boolean): Item {
  const { workItem: work, code, problem, remedy, step, at, staleFiles } = gap;
  const type = typeof step?.input.type === 'string' ? excerpt(step.input.type) : undefined;
  return {
    key: `gap:${work}:${code}:${type ?? ''}`,
    look: () => ({
      label: type ? `${LABELS[code]}: ${type}` : LABELS[code],
      description: joined(namesWork && work, type || code === 'no-pack' ? remedy.toLowerCase() : problem),
      tooltip: tooltip(problem, { 'To close it': remedy, Command: step?.command }),
      icon: staleFiles ? PROOF_LOOKS.stale.icon : { id: 'warning', color: 'charts.red' },
      location: at && root.locationOf(at),
      tags: ['gap', ...(TAGS[step?.operation ?? ''] ?? [])],
      input: step?.input,
      drop:
        step?.input.pack === undefined || !type
          ? undefined
          : { operation: 'evidence add', input: step.input, filesKey: 'file' },
      copyText: step?.command,
    }),
    isExpanded: true,
    children: changedFileItems(root, staleFiles),
  };
}
