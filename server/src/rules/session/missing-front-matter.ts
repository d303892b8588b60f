import { type SessionRecord, sessionRecords } from '../../artifacts/session/session-record';
import { insertAt } from '../../text/edit';
import { isDateTime } from '../../text/time';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, type Fix, on, type Rule } from '../rule';
import { isReadWhole } from './soundness';

const TIME_IN_NAME = /^(\d{4})-?(\d\d)-?(\d\d)[T-](\d\d)(\d\d)(\d\d)?/;

export const missingFrontMatter: Rule = {
  code: 'missing-front-matter',
  severity: 'error',
  explanation: `
A session needs at least \`session_id\` and \`started_at\`, and this one has neither front matter in SESSION.md nor a
manifest beside it. Add the front matter on the file's first line. Where the folder's name holds a time, the fix
takes both values from it.`,
  checks: [on(sessionRecords, check)],
};

function check(record: SessionRecord, workspace: Workspace): Fault | undefined {
  if (record.form !== 'index' || record.data.source.region.start > 0) return undefined;
  if (!isReadWhole(workspace, record) || workspace.facts.get(sessionRecords, record.folder).length > 1)
    return undefined;
  return {
    at: record.at.file.top,
    message: 'SESSION.md has no front matter. Start it with session_id and started_at between two --- lines.',
    fixes: () => addFromFolderName(record),
  };
}

function addFromFolderName({ id, at }: SessionRecord): Fix[] {
  const [, year = '', month = '', day = '', hour = '', minute = '', second = '00'] =
    TIME_IN_NAME.exec(id) ?? [];
  const startedAt = `${year}-${month}-${day}T${hour}:${minute}:${second}Z`;
  if (!isDateTime(startedAt)) return [];
  const text = `---\nsession_id: ${JSON.stringify(id)}\nstarted_at: ${startedAt}\nwork_item_refs: []\n---\n\n`;
  return [{ title: 'Add front matter', plan: (draft) => draft.edit(at.file, [insertAt(0, text)]) }];
}
