/** Keeps a pack's manifest, and the list in its index. */
import { posix } from 'node:path';
import type { CodeRecord, Congruence, Run, Verdict } from '../../artifacts/evidence/piece';
import { workKey } from '../../artifacts/references';
import type { ArtifactKind } from '../../artifacts/session/artifact-manifest';
import { refusal } from '../../host/errors';
import { toRepoPath } from '../../host/repo-path';
import type { Edit } from '../../text/edit';
import { appendItem, setValue } from '../../text/edit-data';
import type { Field } from '../../text/field';
import { parseJson } from '../../text/json';
import { describeSize, limits } from '../../text/limits';
import { ignoreProblems } from '../../text/problem';
import { renderJson } from '../../text/render-data';
import { TextFile } from '../../text/text-file';
import { formatDateTime } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import type { TargetPack } from './pack';
import { writeIndex } from './write-index';

/** An entry of the manifest, in its own keys. */
export interface Entry {
  readonly path: string;
  readonly artifact_kind: ArtifactKind;
  readonly sha256: string;
  readonly caption?: string;
  readonly evidence_type?: string;
  readonly verdict: Verdict;
  readonly congruence_level: Congruence;
  readonly valid_until?: string;
  readonly recorded_at: string;
  readonly run?: Run;
  readonly taken_against: CodeRecord;
}

export interface WrittenPack {
  readonly pack: string;
  readonly index: string;
  readonly covers: readonly string[];
  /** What the user should know of it. */
  readonly notes: readonly string[];
}

export function writePack(
  workspace: Workspace,
  draft: Draft,
  pack: TargetPack,
  entries: readonly Entry[],
): WrittenPack {
  const path = `${pack.folder}/manifest.json`;
  const now = formatDateTime(workspace.host.now());
  const before = draft.read(path);
  const root = (): Field => parseJson(draft.read(path) ?? new TextFile(path, ''), ignoreProblems).root;
  // Each edit is worked out against the text that the one before it left.
  const edit = (editsOf: (root: Field) => Edit[]): void => {
    const current = root();
    draft.edit(current.file, editsOf(current));
  };
  if (!before) {
    const manifest = {
      manifest_id: pack.id,
      generated_at: now,
      work_item_refs: pack.refs,
      artifacts: entries,
    };
    draft.create(path, renderJson(manifest));
  } else {
    const stated = root().get('work_item_refs').texts.map(workKey);
    const refs = pack.refs.filter((id) => !stated.includes(workKey(id)));
    for (const id of refs) edit((manifest) => appendItem(manifest.get('work_item_refs'), id));
    for (const entry of entries) edit((manifest) => entryEdits(manifest.get('artifacts'), entry, pack));
    if (refs.length + entries.length > 0) edit((manifest) => setValue(manifest.get('generated_at'), now));
  }
  if (Buffer.byteLength(draft.read(path)?.text ?? '') > limits.documentBytes) {
    const message = `${path} would be over ${describeSize(limits.documentBytes)}. Remove its superseded entries, or start a new pack.`;
    throw refusal('limit-exceeded', message);
  }
  const { index, notes } = writeIndex(workspace, draft, pack, root());
  return { pack: pack.id, index, covers: pack.covers, notes };
}

/** A path in the pack that no file has or had, in any letter case, and that is not read as its index. */
export function freePath({ folder, existing }: TargetPack, draft: Draft, name: string): string {
  const own = ['README.md', 'INDEX.md', 'manifest.json'].map((file) => `${folder}/${file}`);
  const listed = existing?.pieces.flatMap(({ target }) => [target, `${folder}/${target}`]) ?? [];
  const taken = new Set(
    [...own, ...listed, ...(existing?.files ?? []), ...draft.paths].map((path) => path.toLowerCase()),
  );
  // No system refuses what is left, and no dot file gets to instruct git.
  const safe = name.replace(/[<>:"/\\|?*#%\p{Cc}]|^[. ]|[. ]$/gu, '_');
  const { name: stem, ext } = posix.parse(safe);
  for (let serial = 1; ; serial++) {
    const path = `${folder}/${stem}${serial > 1 ? `-${serial}` : ''}${ext}`;
    if (!taken.has(path.toLowerCase()) && !draft.exists(path)) return path;
  }
}

function entryEdits(list: Field, entry: Entry, { folder }: TargetPack): Edit[] {
  const known = list.items.find((item) =>
    ['', folder].some((base) => toRepoPath(item.get('path').text ?? '', base) === entry.path),
  );
  return known ? setValue(known, { ...(known.value as object), ...entry }) : appendItem(list, entry);
}
