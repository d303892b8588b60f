/** The evidence that speaks for a unit of work today, and what each piece is worth. */
import type { EvidencePiece } from '../../artifacts/evidence/piece';
import { workKey } from '../../artifacts/references';
import { instantOf } from '../../text/time';
import type { EvidencePack } from '../../workspace/evidence';
import type { Workspace } from '../../workspace/workspace';
import { type Freshness, freshnessAmong } from '../staleness';
import { type Integrity, integrityOf } from './integrity';
import { scoreOf } from './score';
import type { Unit } from './subject';

export interface Weighed {
  readonly piece: EvidencePiece;
  readonly pack: EvidencePack;
  /** Its type as `typeKey` has it. A piece without a type goes by its path, and so supersedes no other. */
  readonly key: string;
  readonly integrity?: Integrity;
  readonly freshness?: Freshness;
  readonly isExpired: boolean;
  readonly isPending: boolean;
  readonly score: number;
}

/** Types are the same whatever their case and punctuation: `Tests pass` is `tests_pass`. */
export function typeKey(type: string): string {
  return (type.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? [type]).join('_');
}

/** The latest piece of each type, across the unit's packs. The oldest comes first. */
export function weighEvidence(workspace: Workspace, unit: Unit): Weighed[] {
  return latestIn(unit.packs).map(({ piece, pack }) => {
    const covered = new Set(pack.covers.map(workKey));
    // Evidence for a story rests on the story's own commits too, and not on those of its other tasks.
    const ids = unit.ids.slice(
      0,
      1 +
        Math.max(
          0,
          unit.ids.findLastIndex((id) => covered.has(workKey(id))),
        ),
    );
    return weigh(workspace, pack, piece, freshnessAmong(workspace, piece, ids));
  });
}

export function latestIn(packs: readonly EvidencePack[]): { piece: EvidencePiece; pack: EvidencePack }[] {
  const all = packs.flatMap((pack) => {
    let instant = 0;
    return pack.pieces.map((piece) => ({
      piece,
      pack,
      instant: (instant = instantOf(piece.recordedAt) ?? instant),
    }));
  });
  all.sort((a, b) => a.instant - b.instant);
  const latest = new Map(all.map((entry) => [keyOf(entry.piece), entry]));
  return all.filter((entry) => latest.get(keyOf(entry.piece)) === entry);
}

export function weigh(
  workspace: Workspace,
  pack: EvidencePack,
  piece: EvidencePiece,
  freshness: Freshness | undefined,
): Weighed {
  const integrity = integrityOf(workspace, piece);
  const isExpired = piece.validUntil !== undefined && piece.validUntil < workspace.today;
  const isReadable = integrity === 'intact' && piece.fault === undefined && freshness?.state !== 'unknown';
  return {
    piece,
    pack,
    key: keyOf(piece),
    integrity,
    freshness,
    isExpired,
    isPending: integrity === undefined || freshness === undefined,
    score: isReadable && freshness ? scoreOf(piece, isExpired || freshness.state === 'stale') : 0,
  };
}

function keyOf({ type, folder, target }: EvidencePiece): string {
  return type ? typeKey(type) : `${folder}/${target}`;
}
