import { type SessionRecord, sessionRecords, VERSONA_KINDS } from '../../artifacts/session/session-record';
import { nearest } from '../../text/nearest';
import { excerpt, listOf } from '../../text/wording';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';

export const unknownVersonaKind: Rule = {
  code: 'unknown-versona-kind',
  severity: 'warning',
  explanation: `
\`versona_kind\` is one of ${listOf(VERSONA_KINDS, 'or')}. The schema allows any text, so
another value is no error, but tools will not know it. A discipline's name belongs in \`discipline\`.`,
  checks: [on(sessionRecords, check)],
};

function check({ data }: SessionRecord): Fault | undefined {
  const at = data.get('versona_kind');
  if (at.text === undefined || typeof at.value !== 'string' || at.oneOf(VERSONA_KINDS)) return undefined;
  const guess = nearest(at.text, VERSONA_KINDS);
  const advice = guess ? `Did you mean ${guess}?` : `Use ${listOf(VERSONA_KINDS, 'or')}.`;
  return {
    at,
    message: `Unknown Versona kind ${excerpt(at.text)}. ${advice}`,
    fixes: () => changeTo(at, guess),
  };
}
