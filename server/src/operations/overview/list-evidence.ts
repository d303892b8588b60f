import { EVIDENCE_ROOT } from '../../artifacts/evidence/pack-record';
import { count, excerpt } from '../../text/wording';
import { evidencePacks } from '../../workspace/evidence';
import { inColumns } from './columns';
import { type ListItem, listItem, type ListKind } from './list-kind';

interface ListedPack extends ListItem {
  readonly folder: string;
  readonly covers: readonly string[];
  readonly files: readonly string[];
}

export const evidenceList: ListKind<ListedPack> = {
  statuses: [],
  whenEmpty: `No evidence packs yet. Each folder under ${EVIDENCE_ROOT}/ is one, such as spark-M1E1S1T1.`,
  items: (workspace) =>
    evidencePacks(workspace).map((pack) => ({
      ...listItem(pack),
      folder: pack.folder,
      covers: pack.covers,
      files: pack.files,
    })),
  refsOf: (pack) => pack.covers,
  lines: (items, style) =>
    inColumns(
      items.map((pack) => [
        style.bold(excerpt(pack.id)),
        style.dim(count(pack.files.length, 'file')),
        excerpt(pack.covers.join(', '), 40),
        pack.title === pack.id ? '' : excerpt(pack.title),
      ]),
    ),
};
