import * as z from 'zod';
import { nameOf } from '../../host/repo-path';
import type { Field } from '../../text/field';
import { Markdown } from '../../text/markdown';
import { once } from '../../text/once';
import { ignoreProblems } from '../../text/problem';
import type { TextFile } from '../../text/text-file';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType, filing } from '../fact';
import type { Reader } from '../reader';
import { referencesIn, requestReferences, workOfSessions } from '../references';
import { dateTime, repoPath, requestId, sessionFolder, workId } from '../schema/roles';
import { inSessionFolders, sessionFolderOf } from './session-folder';

export const SESSION_FILE = 'SESSION.md';
export const WORK_ITEM_KINDS = [
  'ore',
  'ingot',
  'spark',
  'spike_discipline',
  'spike_general',
  'other',
] as const;
export const VERSONA_KINDS = ['discipline', 'routing', 'family_aggregator', 'meta', 'workflow'] as const;

export const sessionSchema = once(() =>
  z.looseObject({
    session_id: z.string().describe("The name of the session's folder, or a UUID."),
    started_at: dateTime.describe('When the session began.'),
    ended_at: dateTime.optional().describe('When the session was closed.'),
    work_item_refs: z.array(workId).optional().describe('The work items that the session is about.'),
    work_item_kind: z.enum(WORK_ITEM_KINDS).optional().describe('What kind of work those items are.'),
    process_id: z.string().nullable().optional().describe('The process that the session follows.'),
    versona_kind: z
      .string()
      .optional()
      .meta({ description: 'What kind of Versona runs the session.', examples: [...VERSONA_KINDS] }),
    discipline: z.string().nullable().optional().describe("The Versona's discipline, such as Security."),
    parent_session: sessionFolder
      .nullable()
      .optional()
      .describe('The folder of the session that handed off to this one.'),
    ember_log_ref: repoPath
      .nullable()
      .optional()
      .describe('The Ember Log that holds its decision, with an optional #anchor.'),
    versona_session_schema_version: z.string().optional().describe('The version of this format.'),
    actor: z.string().optional().describe('Who runs the session: the name of the folder above it.'),
    request_ledger_ids: z.array(requestId).optional().describe('The requests that the session answers.'),
    routing_decision_path: repoPath.optional().describe('The routing decision behind the session.'),
    spike_timebox: z.string().optional().describe('How long a spike may take.'),
    spike_hypothesis: z.string().optional().describe('What a spike sets out to prove or refute.'),
    anchor_notes: z.string().optional().describe('What a spike belongs to, where that is no work item.'),
  }),
);

/** What one file, SESSION.md or a manifest, says of its session. workspace/sessions.ts joins them. */
export interface SessionRecord extends Fact {
  readonly folder: string;
  readonly id: string;
  readonly form: 'index' | 'manifest';
  readonly data: Field;
  /** The first heading of SESSION.md, read on first use. */
  readonly heading?: () => string | undefined;
}

export const sessionRecords = factType<SessionRecord>((record) => record.folder);
export const sessionRecordsById = filing(sessionRecords, (record) => [record.id]);
export const sessionRecordsByFolderName = filing(sessionRecords, (record) => [nameOf(record.folder)]);

export const sessionIndex: ArtifactClass = {
  name: 'session',
  homes: () => inSessionFolders(/SESSION\.md/),
  schema: sessionSchema,
  read(reader) {
    const folder = sessionFolderOf(reader.file.path) ?? '';
    addRecord(reader, folder, 'index', reader.frontMatter(sessionSchema(), { folder }));
  },
};

export const sessionManifest: ArtifactClass = {
  name: 'session-manifest',
  homes: () => inSessionFolders(/session\.manifest\.(json|ya?ml)/),
  schema: sessionSchema,
  read(reader) {
    const folder = sessionFolderOf(reader.file.path) ?? '';
    addRecord(reader, folder, 'manifest', reader.data(sessionSchema(), { folder }));
  },
};

function addRecord(reader: Reader, folder: string, form: SessionRecord['form'], data: Field): void {
  const at = data.get('session_id');
  const heading = form === 'index' ? headingReader(reader.file) : undefined;
  const record = { at, id: at.text ?? nameOf(folder), folder, form, data, heading };
  for (const target of data.get('work_item_refs').texts) reader.add(workOfSessions, { target, at, folder });
  reader.add(sessionRecords, record);
  // The contracts name this key but the schema does not, so it is followed and never judged.
  for (const reference of referencesIn(data.get('ledger_entry_id'))) {
    reader.add(requestReferences, reference);
  }
}

/** It parses the file anew, as thousands of sessions should not each hold a parse that few need. */
function headingReader(file: TextFile): () => string | undefined {
  let heading: string | undefined;
  return () => (heading ??= new Markdown(file, ignoreProblems).title);
}
