import { type SessionRecord, sessionRecords } from '../../artifacts/session/session-record';
import { excerpt } from '../../text/wording';
import { type Fault, on, type Rule } from '../rule';

export const invalidSessionId: Rule = {
  code: 'invalid-session-id',
  severity: 'error',
  explanation: `
A session id goes into paths, ledgers and command lines, so it is not empty and has no spaces. Use hyphens, as in
\`2026-04-11T0930Z-api-review\`, in the folder's name too. In JSON this is a warning, as the schema allows any text.`,
  checks: [on(sessionRecords, check)],
};

function check({ id, at, data }: SessionRecord): Fault | undefined {
  const { value, text } = data.get('session_id');
  if (typeof value !== 'string' || (text !== undefined && !/\s/.test(id))) return undefined;
  const message =
    text === undefined
      ? "The session id is empty. Write the folder's name."
      : `A session id has no spaces. Use ${excerpt(id.replace(/\s+/g, '-'))}, here and as the folder's name.`;
  return { at, message, severity: data.source.syntax === 'json' ? 'warning' : undefined };
}
