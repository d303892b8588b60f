import { type SessionRecord, sessionRecords } from '../../artifacts/session/session-record';
import { sessionAt } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';
import { isReadWhole } from './soundness';

export const missingRecommendedField: Rule = {
  code: 'missing-recommended-field',
  severity: 'info',
  explanation: `
Without \`work_item_refs\` a session cannot be traced from the plan. List its work items, or write an empty list to
say that it has none. \`work_item_kind\` is recommended too, but follows from the ids, so its absence alone raises
nothing. A spike may have \`anchor_notes\` instead.`,
  checks: [on(sessionRecords, check)],
};

function check(record: SessionRecord, workspace: Workspace): Fault | undefined {
  // A record without its required fields has a graver finding.
  if (!anchorsNoWork(record) || record.data.get('started_at').isBlank) return undefined;
  const records = sessionAt(workspace, record.folder)?.records ?? [];
  const first = records.find(({ data }) => data.value !== undefined);
  if (first !== record || !records.every((other) => anchorsNoWork(other) && isReadWhole(workspace, other)))
    return undefined;
  return {
    at: record.form === 'index' ? record.at.file.top : record.data.get('work_item_refs'),
    message:
      'work_item_refs is recommended. List the work items of this session, or write [] if it has none.',
  };
}

function anchorsNoWork({ data }: SessionRecord): boolean {
  return data.get('work_item_refs').value === undefined && data.get('anchor_notes').isBlank;
}
