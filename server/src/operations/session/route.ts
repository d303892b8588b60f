import * as z from 'zod';
import { ROUTING_FILE } from '../../artifacts/session/routing-decision';
import { refusal } from '../../host/errors';
import { renderJson } from '../../text/render-data';
import { formatDateTime } from '../../text/time';
import { excerpt, listOf } from '../../text/wording';
import { groupBy } from '../../workspace/group-by';
import type { Workspace } from '../../workspace/workspace';
import { type DisciplineName, DISCIPLINES, isEnabled } from '../disciplines';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import type { Question } from '../question';
import { Graph } from '../request/graph';
import { liveRequests, moveRequest, unclosedSessions } from '../request/request-state';
import { chosenSession, findUnclosedSession, sessionQuestion } from './find-session';
import { sessionArgument } from './hints';
import { PHASES, phasesOf, routingIn, type WorkPhase } from './phase';
import { ROUTING_TABLE } from './routing-table';
import { setSessionField } from './session-fields';
import { plannedWork } from './session-work';

interface Candidate {
  readonly discipline: DisciplineName;
  readonly rationale: string;
}

export const routeSession = defineCommand({
  input: z.object({
    session: filledText.describe('The session whose work is routed: its id or folder.'),
    phase: z.enum(PHASES).optional().describe("The work's phase, by default the one that the plan gives it."),
    replace: z.boolean().optional().describe('Replace the routing decision that the session has already.'),
  }),
  positional: ['session'],
  placeholders: { session: 'SESSION', phase: 'PHASE' },

  questions(input, context) {
    const questions: Question[] = [sessionQuestion(context, 'route')];
    const session = chosenSession(context, input.session);
    const assumed = session && phasesOf(context.workspace, session).find(({ isAssumed }) => isAssumed);
    if (!assumed) return questions;
    const choices = PHASES.map((value) => ({
      value,
      description: value === assumed.phase ? assumed.basis : undefined,
    }));
    const prompt = 'The plan gives this work no phase. Which is it in?';
    return [...questions, { key: 'phase', prompt, kind: 'one', choices, isOptional: true }];
  },

  plan(input, context, draft) {
    const { workspace } = context;
    const session = findUnclosedSession(context, input.session, 'routed');
    const path = routingIn(workspace, session)?.at.file.path ?? `${session.folder}/${ROUTING_FILE}`;
    if (draft.exists(path) && !input.replace) {
      const message = `Session ${excerpt(session.id)} is routed already, in ${path}.`;
      throw refusal('already-exists', message, { label: 'Replace', input: { replace: true } });
    }
    const phases: WorkPhase[] = input.phase
      ? [{ phase: input.phase, basis: `The work is in ${input.phase}` }]
      : phasesOf(workspace, session);
    const phase = phases.map((found) => found.phase).join(', ');
    const { recommendations, skipped } = routesFor(workspace, phases);
    const sources = plannedWork(workspace, session.workItems).map(({ at }) => at.file.path);
    const decision = {
      decided_at: formatDateTime(workspace.host.now()),
      session_id: session.id,
      work_item_refs: session.workItems,
      phase,
      router_rule_or_versona: 'versona session route',
      input_context_paths: [...new Set(sources)],
      recommendations,
    };
    draft.write(path, renderJson(decision));
    setSessionField(draft, session, 'routing_decision_path', path);
    for (const request of liveRequests(workspace, session.requests)) {
      // A routed request waits for its reviewers, unless they are at work already.
      const isTakenUp = unclosedSessions(workspace, request, session).some(({ state }) => state === 'open');
      moveRequest(workspace, draft, request, isTakenUp ? 'in_session' : 'routed', session);
    }
    new Graph(workspace, draft).event('routing_recorded', session, path);
    return { session_id: session.id, path, phase, recommendations, skipped };
  },

  describe({ session_id: id, path, recommendations, skipped }, { style, isDryRun }) {
    const names = recommendations.map(({ discipline }) => discipline);
    const hint = `To start a review: versona session open --actor NAME --parent ${sessionArgument(id)}`;
    return [
      `${isDryRun ? 'Would route' : 'Routed'} session ${style.bold(excerpt(id))} to ${listOf(names, 'and') || 'no one'}: ${path}`,
      ...recommendations.map(({ discipline, rationale }) => `  ${style.bold(discipline)}: ${rationale}`),
      ...(skipped.length > 0 ? [`Not enabled in forge/forge.config.yaml: ${listOf(skipped, 'and')}.`] : []),
      ...(isDryRun || names.length === 0 ? [] : [style.dim(hint)]),
    ].join('\n');
  },

  reveal: ({ path }) => ({ path }),
});

/** Work in several phases goes to the reviewers of each. */
function routesFor(
  workspace: Workspace,
  phases: readonly WorkPhase[],
): { recommendations: Candidate[]; skipped: DisciplineName[] } {
  const candidates = phases.flatMap(({ phase, basis }) =>
    ROUTING_TABLE[phase].map(([discipline, focus]) => ({
      discipline,
      rationale: `${basis}: review ${focus}.`,
    })),
  );
  const reasons = groupBy(candidates, ({ discipline }) => [discipline]);
  const names = [...new Set(candidates.map(({ discipline }) => discipline))];
  return {
    recommendations: names
      .filter((name) => isEnabled(workspace, name))
      .map((discipline) => ({
        versona_kind: 'discipline',
        discipline,
        installed_rule_guess: `versona-${DISCIPLINES[discipline].slug}.mdc`,
        priority: 'recommended',
        rationale: (reasons.get(discipline) ?? []).map(({ rationale }) => rationale).join(' '),
      })),
    skipped: names.filter((name) => !isEnabled(workspace, name)),
  };
}
