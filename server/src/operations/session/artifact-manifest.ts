/** Registers files in a session's artifact manifest. */
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import {
  ARTIFACT_MANIFEST_FILE,
  type ArtifactKind,
  listedArtifacts,
} from '../../artifacts/session/artifact-manifest';
import { refusal } from '../../host/errors';
import { nameOf, toRepoPath } from '../../host/repo-path';
import type { Edit } from '../../text/edit';
import { appendItem, setValue } from '../../text/edit-data';
import { encode } from '../../text/encoding';
import type { Field } from '../../text/field';
import { parseJson } from '../../text/json';
import { ignoreProblems } from '../../text/problem';
import { renderJson } from '../../text/render-data';
import { formatDateTime } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import type { Session } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { Graph } from '../request/graph';

/** An entry of the manifest, in its own keys. */
export interface ArtifactEntry {
  readonly path: string;
  readonly artifact_kind: ArtifactKind;
  readonly mime_type?: string;
  readonly sha256: string;
  readonly diagram_adapter?: string;
  readonly caption?: string;
}

const MIME_TYPES: Readonly<Record<string, string>> = {
  '.md': 'text/markdown',
  '.txt': 'text/plain',
  '.log': 'text/plain',
  '.csv': 'text/csv',
  '.html': 'text/html',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
};

/** Hashes a file as it will be once the draft is applied. */
export async function artifactEntry(
  workspace: Workspace,
  draft: Draft,
  path: string,
  kind: ArtifactKind = likelyKind(path),
): Promise<ArtifactEntry> {
  if (workspace.documents.isUnsaved(path))
    throw refusal(
      'unsaved-changes',
      `${path} has unsaved changes, so its hash would not last. Save it first.`,
    );
  const sha256 = plannedHash(draft, path) ?? (await workspace.host.hashFile(path));
  if (sha256 === undefined)
    throw refusal(
      'unreadable-file',
      `${path} cannot be read, so it cannot be hashed. Check its permissions.`,
    );
  return { path, artifact_kind: kind, mime_type: MIME_TYPES[posix.extname(path).toLowerCase()], sha256 };
}

/**
 * Adds the entries, and gives the manifest's path. An entry that is there only gains the keys that it lacks: its
 * hash is a record of the past, unless the caller has made the file anew and says so with `renews`.
 */
export function registerArtifacts(
  workspace: Workspace,
  draft: Draft,
  session: Session,
  entries: readonly ArtifactEntry[],
  { renews = false } = {},
): string {
  const path = manifestPath(workspace, draft, session);
  const manifest = { path, folder: session.folder, sessionId: session.id };
  if (listArtifacts(workspace, draft, manifest, entries, { renews }))
    new Graph(workspace, draft).event('artifact_manifest_published', session, path);
  return path;
}

/** The same for any manifest, whose paths may be relative to `folder`. Gives whether it changed. */
export function listArtifacts(
  workspace: Workspace,
  draft: Draft,
  { path, folder, sessionId }: { path: string; folder: string; sessionId?: string },
  entries: readonly ArtifactEntry[],
  { renews = false } = {},
): boolean {
  const now = formatDateTime(workspace.host.now());
  const before = draft.read(path);
  // Each edit is worked out against the text that the one before it left.
  const edit = (editsOf: (root: Field) => Edit[]): void => {
    const file = draft.read(path);
    if (file) draft.edit(file, editsOf(parseJson(file, ignoreProblems).root));
  };
  if (!before)
    draft.create(path, renderJson({ session_id: sessionId, generated_at: now, artifacts: entries }));
  else {
    for (const entry of entries) edit((root) => entryEdits(root.get('artifacts'), entry, folder, renews));
    if (draft.read(path)?.text === before.text) return false;
    edit((root) => setValue(root.get('generated_at'), now));
  }
  return true;
}

function manifestPath(workspace: Workspace, draft: Draft, { folder }: Session): string {
  const usual = `${folder}/${ARTIFACT_MANIFEST_FILE}`;
  const listed = workspace.facts.get(listedArtifacts, folder)[0]?.at.file.path;
  return listed ?? [usual, `${folder}/${nameOf(usual)}`].find((path) => draft.exists(path)) ?? usual;
}

function entryEdits(list: Field, entry: ArtifactEntry, folder: string, renews: boolean): Edit[] {
  const known = list.items.find((item) =>
    ['', folder].some((base) => toRepoPath(item.get('path').text ?? '', base) === entry.path),
  );
  if (!known) return appendItem(list, entry);
  return (Object.entries(entry) as [string, string | undefined][])
    .filter(([key, value]) => value !== undefined && (known.get(key).isBlank || (renews && key === 'sha256')))
    .flatMap(([key, value]) => setValue(known.get(key), value));
}

function plannedHash(draft: Draft, path: string): string | undefined {
  const change = draft.changes.get(path);
  if (!change || change.kind === 'remove') return undefined;
  const bytes = change.kind === 'bytes' ? change.bytes : encode(change.after.text, change.after.encoding);
  return bytes && createHash('sha256').update(bytes).digest('hex');
}

function likelyKind(path: string): ArtifactKind {
  const name = nameOf(path).toLowerCase();
  if (name.endsWith('.diagram.json')) return 'diagram_ir';
  if (/\/diagrams\/[^/]*\.(?:svg|png)$/i.test(path)) return 'diagram_rendered';
  if (name.startsWith('transcript')) return 'transcript';
  if (name === 'run.log') return 'recipe_log';
  return name.endsWith('.md') ? 'report' : 'other';
}
