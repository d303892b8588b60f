import type { EvidencePiece } from '../../../artifacts/evidence/piece';
import { excerpt } from '../../../text/wording';
import type { EvidencePack } from '../../../workspace/evidence';
import type { Workspace } from '../../../workspace/workspace';
import type { Condition } from '../condition';
import type { Gap, GapCode } from '../gap';
import { type Integrity, integrityOf } from '../integrity';
import { LOSSES_AND_WRONG_VALUES, unreadableAmong } from '../unreadable';

const FAULTS: Readonly<Record<Exclude<Integrity, 'intact'>, readonly [GapCode, string]>> = {
  missing: ['missing-file', 'is missing'],
  altered: ['hash-mismatch', 'does not match its recorded hash'],
  unreadable: ['unreadable', 'cannot be read'],
};

/** Superseded pieces count too: a pack is a record, and one that has been tampered with proves nothing. */
export const packsAreIntact: Condition = ({ workspace, unit: { id, packs } }) => {
  const pieces = packs
    .flatMap((pack) => pack.pieces)
    .map((piece) => ({ piece, integrity: integrityOf(workspace, piece) }));
  return {
    gaps: [
      ...packs.flatMap((pack) => manifestGaps(workspace, id, pack)),
      ...pieces.flatMap(({ piece, integrity }) =>
        integrity && integrity !== 'intact' ? fileGap(id, piece, integrity) : [],
      ),
    ],
    isPending: pieces.some(({ integrity }) => integrity === undefined),
  };
};

function manifestGaps(workspace: Workspace, workItem: string, { folder, manifest }: EvidencePack): Gap[] {
  if (manifest !== 'malformed') return [];
  const path = `${folder}/manifest.json`;
  const reported = unreadableAmong(workspace, workItem, [path], LOSSES_AND_WRONG_VALUES);
  const problem = `${excerpt(path, 200)} is malformed, so none of its evidence counts.`;
  const remedy = 'Make "artifacts" a list in which every entry has a "path"';
  return reported.length > 0
    ? reported
    : [{ workItem, code: 'unreadable', problem, remedy, at: workspace.file(path)?.top }];
}

function fileGap(
  workItem: string,
  { target, folder, at }: EvidencePiece,
  integrity: keyof typeof FAULTS,
): Gap {
  const [code, fault] = FAULTS[integrity];
  const remedy = `Restore it, or remove its entry from ${excerpt(folder, 200)}/manifest.json and take the evidence again`;
  return { workItem, code, problem: `${excerpt(target, 200)} ${fault}.`, remedy, at };
}
