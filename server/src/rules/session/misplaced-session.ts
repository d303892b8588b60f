import { type MisplacedSession, misplacedSessions } from '../../artifacts/session/misplaced-session';
import { SESSION_ROOTS } from '../../artifacts/session/session-folder';
import { isWithin } from '../../host/repo-path';
import { excerpt } from '../../text/wording';
import { type Fault, on, type Rule } from '../rule';
import { isTemplateText } from './template-text';

export const misplacedSession: Rule = {
  code: 'misplaced-session',
  severity: 'warning',
  explanation: `
A session's folder lies two levels below the session root: first the actor, then the session's id. This one lies
higher or deeper, so it is not listed or checked, and cannot be handed off. Move the folder. To keep an archive
where it is, add it to \`ignore\` in forge/versona.config.yaml.`,
  checks: [on(misplacedSessions, check)],
};

function check({ id, at }: MisplacedSession): Fault | undefined {
  if (isTemplateText(id)) return undefined;
  const root = SESSION_ROOTS.find((candidate) => isWithin(at.file.path, candidate)) ?? SESSION_ROOTS[0];
  return {
    at,
    message: `This session is not listed or checked where it lies. Move its files to ${root}/ACTOR/${excerpt(id)}/.`,
  };
}
