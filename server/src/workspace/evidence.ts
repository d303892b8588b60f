import { EVIDENCE_ROOT, packFolderOf, packRecords } from '../artifacts/evidence/pack-record';
import { workKey } from '../artifacts/references';
import { compareText, nameOf } from '../host/repo-path';
import { type Located, TextFile } from '../text/text-file';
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
}

/** Every pack, in the order of their ids. */
export function evidencePacks(workspace: Workspace): readonly EvidencePack[] {
  return workspace.derive(allPacks);
}

export function evidencePack(workspace: Workspace, id: string): EvidencePack | undefined {
  return workspace.derive(byId).get(id)?.[0];
}

export function packsForWork(workspace: Workspace, id: string): readonly EvidencePack[] {
  return workspace.derive(byWorkItem).get(workKey(id)) ?? [];
}

function allPacks(workspace: Workspace): EvidencePack[] {
  const folders = groupBy(workspace.disk.filesUnder(EVIDENCE_ROOT), (path) =>
    [packFolderOf(path) ?? []].flat(),
  );
  return [...folders].map(([folder, files]) => {
    const records = workspace.facts.get(packRecords, folder).toSorted((a, b) => compareText(a.form, b.form));
    return {
      id: nameOf(folder),
      folder,
      title: records.find((record) => record.title)?.title ?? nameOf(folder),
      covers: records.flatMap((record) => record.mentions.map(({ id }) => id)),
      at: records[0]?.at ?? new TextFile(files[0] ?? folder, '').top,
      files,
    };
  });
}

function byId(workspace: Workspace): Map<string, EvidencePack[]> {
  return groupBy(evidencePacks(workspace), (pack) => [pack.id]);
}

function byWorkItem(workspace: Workspace): Map<string, EvidencePack[]> {
  return groupBy(evidencePacks(workspace), (pack) => pack.covers.map(workKey));
}
