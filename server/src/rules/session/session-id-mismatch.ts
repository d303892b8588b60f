import { type SessionRecord, sessionRecords } from '../../artifacts/session/session-record';
import { nameOf } from '../../host/repo-path';
import { excerpt } from '../../text/wording';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const sessionIdMismatch: Rule = {
  code: 'session-id-mismatch',
  severity: 'warning',
  explanation: `
A \`session_id\` is the name of its folder, or a UUID. Any other id mostly means that the folder was copied or
renamed. Change the id, or rename the folder.`,
  checks: [on(sessionRecords, check)],
};

function check({ id, folder, at }: SessionRecord): Fault | undefined {
  const name = nameOf(folder);
  // macOS may store an accented name in another Unicode form.
  if (id === name || id.normalize() === name.normalize() || UUID.test(id)) return undefined;
  return {
    at,
    message: `Session id ${excerpt(id)} is not its folder's name. Change it to ${excerpt(name)}, or rename the folder.`,
    fixes: () => changeTo(at, name),
  };
}
