import { EVIDENCE_ROOT, packFolderOf, type PackRecord, packRecords } from '../artifacts/evidence/pack-record';
import { type EvidencePiece, evidencePieces } from '../artifacts/evidence/piece';
import { isUnmistakable } from '../artifacts/plan/mentions';
import { workEntries } from '../artifacts/plan/work-entry';
import { workKey } from '../artifacts/references';
import { compareText, nameOf } from '../host/repo-path';
import { type Located, TextFile } from '../text/text-file';
import { instantOf } from '../text/time';
import { naturalKey } from '../text/wording';
import { groupBy } from './group-by';
import type { Workspace } from './workspace';

export interface EvidencePack {
  /** The name of its folder. */
  readonly id: string;
  readonly folder: string;
  readonly title: string;
  readonly covers: readonly string[];
  /** Its index, else its manifest, else its first file. */
  readonly at: Located;
  /** Every file in it, as paths from the root. */
  readonly files: readonly string[];
  readonly manifest: 'sound' | 'missing' | 'malformed';
  /** What a sound manifest lists, the oldest first. */
  readonly pieces: readonly EvidencePiece[];
}

/** Every pack, in the natural order of their ids. */
export function evidencePacks(workspace: Workspace): readonly EvidencePack[] {
  return workspace.derive(allPacks);
}

export function evidencePack(workspace: Workspace, id: string): EvidencePack | undefined {
  return workspace.derive(byId).get(id)?.[0];
}

export function packsForWork(workspace: Workspace, id: string): readonly EvidencePack[] {
  return workspace.derive(byWorkItem).get(workKey(id)) ?? [];
}

function filesByPack({ disk }: Workspace): Map<string, string[]> {
  const files = groupBy(disk.filesUnder(EVIDENCE_ROOT), (path) => [packFolderOf(path) ?? []].flat());
  return new Map([...files].sort(([a], [b]) => compareText(naturalKey(a), naturalKey(b))));
}

function recordsOf({ facts }: Workspace, folder: string): PackRecord[] {
  return facts.get(packRecords, folder).toSorted((a, b) => compareText(a.form, b.form));
}

/** Apart from the packs, so that an edit to the plan leaves them, and all that was judged of them, alone. */
function coveredBy(workspace: Workspace, folder: string): string[] {
  const mentions = recordsOf(workspace, folder).flatMap((record) => record.mentions);
  return covered(workspace, [...mentionsInName(nameOf(folder)), ...mentions]);
}

function allPacks(workspace: Workspace): EvidencePack[] {
  return Array.from(workspace.derive(filesByPack), ([folder, files]) => {
    const records = recordsOf(workspace, folder);
    const manifest = records.find(({ form }) => form === 'manifest');
    return {
      id: nameOf(folder),
      folder,
      title: records.find((record) => record.title)?.title ?? nameOf(folder),
      covers: workspace.deriveSteadyFor(coveredBy, folder),
      at: records[0]?.at ?? new TextFile(files[0] ?? folder, '').top,
      files,
      manifest: manifest ? (manifest.isMalformed ? 'malformed' : 'sound') : 'missing',
      pieces: oldestFirst(workspace.facts.get(evidencePieces, folder)),
    };
  });
}

/** A piece that states no time is as old as the one listed before it. */
function oldestFirst(pieces: readonly EvidencePiece[]): EvidencePiece[] {
  let instant = 0;
  return pieces
    .map((piece) => ({ piece, instant: (instant = instantOf(piece.recordedAt) ?? instant) }))
    .sort((a, b) => a.instant - b.instant)
    .map(({ piece }) => piece);
}

/** The ids that a pack of this name covers by its name alone. */
export function coveredByName(workspace: Workspace, name: string): string[] {
  return covered(workspace, mentionsInName(name));
}

/** An id in a name such as `spark-M1E1S2` or `PAY-12-rollout` is one to three of its words. */
function mentionsInName(name: string): PackRecord['mentions'] {
  const words = name.split(/[-_ ]/);
  return words
    .flatMap((_, start) => [1, 2, 3].map((length) => words.slice(start, start + length).join('-')))
    .filter((id) => /\d/.test(id))
    .map((id) => (isUnmistakable(id) ? { id: workKey(id), isStated: true } : { id, isStated: false }));
}

/** Each id once, spelled as the plan spells it. */
function covered(workspace: Workspace, mentions: PackRecord['mentions']): string[] {
  const ids = mentions.flatMap(
    ({ id, isStated }) => workspace.facts.get(workEntries, workKey(id))[0]?.id ?? (isStated ? id : []),
  );
  return [...new Set(ids)];
}

function byId(workspace: Workspace): Map<string, EvidencePack[]> {
  return groupBy(evidencePacks(workspace), (pack) => [pack.id]);
}

function byWorkItem(workspace: Workspace): Map<string, EvidencePack[]> {
  return groupBy(evidencePacks(workspace), (pack) => pack.covers.map(workKey));
}
