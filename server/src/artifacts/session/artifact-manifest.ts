import * as z from 'zod';
import type { Field } from '../../text/field';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { factType } from '../fact';
import type { Reader } from '../reader';
import type { PathReference } from '../references';
import { dateTime, repoPath, sessionId } from '../schema/roles';
import { inSessionFolders, sessionFolderOf } from './session-folder';

export const ARTIFACT_MANIFEST_FILE = 'outputs/artifact-manifest.json';
export const ARTIFACT_KINDS = [
  'evidence',
  'report',
  'transcript',
  'diagram_ir',
  'diagram_rendered',
  'recipe_log',
  'other',
] as const;

export type ArtifactKind = (typeof ARTIFACT_KINDS)[number];

const listedArtifactSchema = once(() =>
  z.looseObject({
    path: repoPath.describe("The file's path from the repository root."),
    artifact_kind: z.enum(ARTIFACT_KINDS).describe('What the file is.'),
    mime_type: z.string().optional().describe("The file's media type, such as text/markdown."),
    sha256: z.string().optional().describe("The SHA-256 hash of the file's bytes, in hexadecimal."),
    diagram_adapter: z.string().optional().describe('For a diagram, the form that it is kept in.'),
    caption: z.string().optional().describe('What the file shows, in a line.'),
  }),
);

const artifactManifestSchema = once(() =>
  z.looseObject({
    manifest_id: z.string().optional().describe('An id for this manifest.'),
    session_id: sessionId.optional().describe('The session that the files belong to.'),
    recipe_name: z.string().optional().describe('The recipe that made the files.'),
    recipe_run_id: z.string().optional().describe('The run of that recipe, such as a build number.'),
    generated_at: dateTime.describe('When the manifest was written.'),
    artifacts: z.array(listedArtifactSchema()).describe('The files that the session or run produced.'),
  }),
);

/** One file in a manifest. `at` covers its path. */
export interface ListedArtifact extends PathReference {
  /** The folder of the session or pack. */
  readonly folder: string;
  readonly kind?: ArtifactKind;
  readonly sha256?: string;
  readonly caption?: string;
  /** The whole entry, for its other keys and their positions. */
  readonly data: Field;
}

/** By folder. */
export const listedArtifacts = factType<ListedArtifact>((artifact) => artifact.folder);

export const artifactManifest: ArtifactClass = {
  name: 'artifact-manifest',
  homes: () => inSessionFolders(/(outputs\/)?artifact-manifest\.json/),
  schema: artifactManifestSchema,
  read(reader) {
    const folder = sessionFolderOf(reader.file.path) ?? '';
    addListedArtifacts(reader, reader.data(artifactManifestSchema(), { folder }), folder);
  },
};

export function addListedArtifacts(reader: Reader, manifest: Field, folder: string): void {
  const bases = ['', folder];
  for (const data of manifest.get('artifacts').items) {
    const at = data.get('path');
    if (at.text === undefined) continue;
    reader.add(listedArtifacts, {
      at,
      target: at.text,
      bases,
      folder,
      kind: data.get('artifact_kind').oneOf(ARTIFACT_KINDS),
      sha256: data.get('sha256').text,
      caption: data.get('caption').text,
      data,
    });
  }
}
