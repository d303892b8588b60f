import {
  type SessionRecord,
  sessionRecords,
  sessionRecordsById,
} from '../../artifacts/session/session-record';
import { excerpt } from '../../text/wording';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

export const duplicateSessionId: Rule = {
  code: 'duplicate-session-id',
  severity: 'error',
  explanation: `
Two folders hold sessions with one id, so handoffs and ledger lines that name it are ambiguous. Give one of them
another id, and rename its folder to match.`,
  checks: [on(sessionRecords, check)],
};

function check({ id, folder, at }: SessionRecord, workspace: Workspace): Fault | undefined {
  const other = workspace.facts.get(sessionRecordsById, id).find((record) => record.folder !== folder);
  return (
    other && {
      at,
      message: `Session id ${excerpt(id)} is also used in ${excerpt(other.folder, 200)}. Give one of the two another id.`,
      related: [{ at: other.at, message: 'The other session with this id' }],
    }
  );
}
