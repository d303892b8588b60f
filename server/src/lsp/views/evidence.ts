import type { EvidencePiece } from '../../artifacts/evidence/piece';
import { nameOf } from '../../host/repo-path';
import { count, excerpt } from '../../text/wording';
import { type Assessment, assessPack } from '../../tracking/gate/assess';
import { latestIn, weigh } from '../../tracking/gate/evidence';
import { thresholdOf } from '../../tracking/gate/score';
import { standingOf } from '../../tracking/gate/standing';
import { isPastTheGate } from '../../tracking/gate/unproven';
import { freshnessOf } from '../../tracking/staleness';
import { type EvidencePack, evidencePacks } from '../../workspace/evidence';
import { resolvePath } from '../../workspace/paths';
import type { Root } from '../root';
import { fileItem } from './file-item';
import { forgeplanItems } from './forgeplan-evidence';
import { group, type Item, joined, type Look, tooltip, type View } from './item';
import { changedFileItems, gapItems, PROOF_LOOKS } from './proof';
import { workMention } from './work-look';

export const evidenceView: View = (root) => [
  ...evidencePacks(root.workspace).map((pack) => packItem(root, pack)),
  ...forgeplanItems(root),
];

export function packItem(root: Root, pack: EvidencePack): Item {
  const { id, folder, covers, files } = pack;
  return {
    key: `pack:${id}`,
    look() {
      const assessment = assessPack(root.workspace, pack);
      const { words, icon } = lookOf(root, assessment);
      return {
        label: id,
        description: joined(
          words,
          covers.filter((work) => work !== id).join(', '),
          count(files.length, 'file'),
        ),
        tooltip: tooltip(pack.title, {
          Covers: covers.join(', ') || 'no work item',
          Proof: words,
          Score: assessment.proof === 'pending' ? undefined : String(assessment.score),
          Folder: folder,
        }),
        icon,
        location: root.locationOf(pack.at),
        tags: ['pack', 'evidence'],
        input: { pack: id, id },
        drop: { operation: 'evidence add', input: { pack: id }, filesKey: 'file' },
        copyText: id,
      };
    },
    children: () => contentsOf(root, pack),
  };
}

function lookOf(
  { workspace }: Root,
  { proof, gaps, units }: Assessment,
): { words?: string; icon: Look['icon'] } {
  const neutral = { id: 'package' };
  if (units.length > 0 && units.every(({ lineage }) => isPastTheGate(workspace, lineage)))
    return { icon: neutral };
  if (proof !== 'missing') return PROOF_LOOKS[proof];
  // Evidence is gathered before the work is done, and its state is then what matters.
  const others = gaps.filter(({ code }) => code !== 'not-done');
  if (others.length === 0) return { words: 'ready, once the work is done', icon: neutral };
  return PROOF_LOOKS[others.every(({ staleFiles }) => staleFiles) ? 'stale' : 'missing'];
}

function contentsOf(root: Root, pack: EvidencePack): Item[] {
  const { workspace } = root;
  const latest = new Set(latestIn([pack]).map(({ piece }) => piece));
  const listed = new Set(pack.pieces.map((piece) => resolvePath(workspace, piece).path));
  return [
    // A stale piece, and work that is not done, say so on their own rows.
    ...gapItems(
      root,
      assessPack(workspace, pack),
      ({ code, staleFiles }) => !staleFiles && code !== 'not-done',
    ),
    ...[...latest].map((piece) => pieceItem(root, pack, piece)),
    ...pack.covers.map((work) => workMention(root, work)),
    ...pack.files.filter((path) => !listed.has(path)).map((path) => fileItem(root, path, pack.folder)),
    ...group(
      { key: 'superseded', label: 'Superseded', icon: 'archive' },
      pack.pieces
        .filter((piece) => !latest.has(piece))
        .flatMap((piece) => resolvePath(workspace, piece).path ?? [])
        .reverse(),
      (path) => fileItem(root, path, pack.folder),
    ),
  ];
}

function pieceItem(root: Root, pack: EvidencePack, piece: EvidencePiece): Item {
  const { workspace } = root;
  const weighed = weigh(workspace, pack, piece, freshnessOf(workspace, piece));
  const { key, freshness, score, isPending } = weighed;
  const { type, run, target } = piece;
  const staleFiles = freshness?.state === 'stale' ? freshness.files : undefined;
  const { path } = resolvePath(workspace, piece);
  const verdict =
    score >= thresholdOf(workspace)
      ? { id: 'pass', color: 'charts.green' }
      : { id: 'error', color: 'charts.red' };
  const isOnlyStale = staleFiles !== undefined && score > 0;
  return {
    key: `piece:${key}`,
    look: () => ({
      label: excerpt(type ?? nameOf(target)),
      description: standingOf(weighed),
      tooltip: tooltip(piece.caption ?? target, {
        Score: isPending ? undefined : String(score),
        Recorded: piece.recordedAt,
        'Valid until': piece.validUntil,
        Command: run?.command.join(' '),
        Tests: run?.tests && `${run.tests.total}, of which ${run.tests.failed} failed`,
      }),
      icon: isPending ? PROOF_LOOKS.pending.icon : isOnlyStale ? PROOF_LOOKS.stale.icon : verdict,
      location: path === undefined ? root.locationOf(piece.at) : { uri: root.uriOf(path) },
      tags: ['piece', ...(run && type ? ['rerunnable'] : staleFiles ? ['needs-file'] : [])],
      input: { pack: pack.id, type },
      copyText: path ?? target,
    }),
    isExpanded: true,
    children: changedFileItems(root, staleFiles),
  };
}
