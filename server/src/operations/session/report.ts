import * as z from 'zod';
import { knownDiscipline } from '../../artifacts/review/disciplines';
import { REVIEW_DEPTHS } from '../../artifacts/review/review-report';
import { refusal } from '../../host/errors';
import { count, excerpt } from '../../text/wording';
import { controlsToConsider } from '../../workspace/binding-controls';
import { reviewsIn } from '../../workspace/reviews';
import type { Session } from '../../workspace/sessions';
import { disciplineChoices } from '../choices';
import { DISCIPLINE_NAMES, DISCIPLINES } from '../disciplines';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { Graph } from '../request/graph';
import { chosenSession, findUnclosedSession, sessionQuestion } from './find-session';
import { handoffInputSchema, readConcerns } from './handoff-input';
import { folderSafe } from './names';
import { phaseNamed, PHASES, phasesOf, routingBehind } from './phase';
import { reportText } from './report-text';
import { reviewsInPhase } from './routing-table';

export const startReport = defineCommand({
  input: z.object({
    session: filledText.describe('The session that reviews: its id or folder.'),
    discipline: filledText.optional().describe("The discipline that reviews, by default the session's."),
    phase: z
      .enum(PHASES)
      .optional()
      .describe('The phase, by default that of the routing decision or the work.'),
    depth: z
      .enum(REVIEW_DEPTHS)
      .optional()
      .describe('By default high for a discipline that the phase calls for, else medium.'),
    concern: handoffInputSchema.shape.concern,
    recommendation: handoffInputSchema.shape.recommendation,
    replace: z.boolean().optional().describe('Replace the report that this discipline has in the session.'),
  }),
  positional: ['session'],
  placeholders: {
    session: 'SESSION',
    discipline: 'NAME',
    phase: 'PHASE',
    depth: 'DEPTH',
    concern: 'SEVERITY:TEXT',
    recommendation: 'VALUE',
  },

  questions(input, context) {
    const first = sessionQuestion(context, 'report in');
    const session = chosenSession(context, input.session);
    if (!session || disciplineOf(session)) return [first];
    const choices = disciplineChoices(context.workspace);
    const prompt = 'Which discipline reviews?';
    return [first, { key: 'discipline', prompt, kind: 'one', choices, allowsOther: true, isOptional: true }];
  },

  plan(input, context, draft) {
    const { workspace } = context;
    const session = findUnclosedSession(context, input.session, 'given a report');
    const written = input.discipline ?? disciplineOf(session) ?? session.actor;
    const discipline = knownDiscipline(written) ?? written;
    const known = DISCIPLINE_NAMES.find((name) => name === discipline);
    const slug = known ? DISCIPLINES[known].slug : folderSafe(discipline);
    const path =
      reviewsIn(workspace, session.folder).find((review) => review.discipline === discipline)?.at.file.path ??
      `${session.folder}/outputs/section5-${slug}.md`;
    if (draft.exists(path) && !input.replace) {
      const message = `${excerpt(discipline)} has a report in this session already, in ${path}.`;
      throw refusal('already-exists', message, { label: 'Replace', input: { replace: true } });
    }

    const routed = phaseNamed(routingBehind(workspace, session)?.phase);
    const phase = input.phase ?? routed ?? phasesOf(workspace, session)[0]?.phase ?? PHASES[0];
    // A control that names no Versona concerns them all.
    const applicable = controlsToConsider(workspace, session.workItems).filter(
      ({ versonaHints: hints }) =>
        hints.length === 0 ||
        hints.some((hint) => knownDiscipline(hint) === discipline || folderSafe(hint) === `versona-${slug}`),
    );
    const text = reportText(workspace, path, {
      session,
      discipline,
      phase,
      depth: input.depth ?? (reviewsInPhase(discipline, phase) ? 'high' : 'medium'),
      controls: applicable,
      concerns: readConcerns(input.concern ?? []),
      recommendation: input.recommendation,
    });
    draft.write(path, text);
    new Graph(workspace, draft).event('other', session, path);
    return { session_id: session.id, path, discipline, phase, controls: applicable.map(({ id }) => id) };
  },

  describe({ path, discipline, controls: ids }, { input, style, isDryRun }) {
    const verb = isDryRun ? 'Would write' : input.recommendation ? 'Wrote' : 'Started';
    const covered = ids.length > 0 ? `, with ${count(ids.length, 'control')}` : '';
    const line = `${verb} the ${style.bold(excerpt(discipline))} report${covered}: ${path}`;
    if (isDryRun || input.recommendation) return line;
    return `${line}\n${style.dim(`Fill in its ${input.concern ? '' : 'concerns and its '}recommendation before you close the session.`)}`;
  },

  reveal: ({ path }) => ({ path }),
});

function disciplineOf(session: Session): string | undefined {
  return session.discipline ?? knownDiscipline(session.actor);
}
