import * as z from 'zod';
import { ARTIFACT_MANIFEST_FILE } from '../../artifacts/session/artifact-manifest';
import { compareText, isWithin } from '../../host/repo-path';
import { formatDateTime } from '../../text/time';
import { count, excerpt, listOf } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { requests } from '../../workspace/requests';
import { reviewsIn } from '../../workspace/reviews';
import type { Session } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { Graph } from '../request/graph';
import { moveRequest, unclosedSessions } from '../request/request-state';
import { type ArtifactEntry, artifactEntry, registerArtifacts } from './artifact-manifest';
import { chosenSession, findUnclosedSession, sessionQuestion } from './find-session';
import { addSessionRow } from './journal-row';
import { setSessionField } from './session-fields';
import { isSpike } from './session-work';
import { closeSpike, spikeClosePath } from './spike-close';

interface RequestOutcome {
  readonly ledger_entry_id: string;
  readonly status: string;
  /** The sessions that keep it from closing. */
  readonly waits_for: readonly string[];
}

export const closeSession = defineCommand({
  input: z.object({
    session: filledText.describe('The session to close: its id or folder.'),
    finding: filledText.optional().describe('What a spike found, for its SPIKE-CLOSE.md.'),
    follow_up: filledText.optional().describe('What follows from a spike, such as new work or no-go.'),
  }),
  positional: ['session'],
  placeholders: { session: 'SESSION', finding: 'TEXT', follow_up: 'TEXT' },

  questions(input, context) {
    const first = sessionQuestion(context, 'close');
    const session = chosenSession(context, input.session);
    if (!session || !isSpike(session.kind) || context.workspace.host.stat(spikeClosePath(session)))
      return [first];
    return [
      first,
      { key: 'finding', prompt: 'What did the spike find?', kind: 'text' },
      { key: 'follow_up', prompt: 'What follows from it?', kind: 'text', isOptional: true },
    ];
  },

  async plan(input, context, draft) {
    const { workspace } = context;
    const session = findUnclosedSession(context, input.session, 'closed again');
    const endedAt = formatDateTime(workspace.host.now());
    closeSpike(draft, session, input);
    const entries: ArtifactEntry[] = [];
    for (const path of outputsOf(workspace, draft, session))
      entries.push(await artifactEntry(workspace, draft, path));
    const manifest = registerArtifacts(workspace, draft, session, entries);
    addSessionRow(workspace, draft, session);
    const outcomes = settleRequests(workspace, draft, session);
    const graph = new Graph(workspace, draft);
    if (entries.length > 0)
      for (const id of session.workItems) graph.edge('evidence_for_work_item', session.id, id);
    graph.event('session_ended', session);
    // Written last: should a write fail before it, the session can still be closed.
    setSessionField(draft, session, 'ended_at', endedAt);
    return {
      session_id: session.id,
      path: session.folder,
      ended_at: endedAt,
      manifest,
      artifacts: entries.map(({ path }) => path),
      requests: outcomes,
      undecided: reviewsIn(workspace, session.folder).flatMap(({ at, recommendationAt }) =>
        recommendationAt ? [] : at.file.path,
      ),
    };
  },

  describe({ session_id: id, artifacts, requests: outcomes, undecided }, { style, isDryRun }) {
    const lines = outcomes.map(({ ledger_entry_id: request, waits_for: waiting }) =>
      waiting.length > 0
        ? `Request ${excerpt(request)} closes after ${excerpt(listOf(waiting, 'and'), 300)}.`
        : `Request ${excerpt(request)} ${isDryRun ? 'would be' : 'is'} closed.`,
    );
    const headline = `${isDryRun ? 'Would close' : 'Closed'} session ${style.bold(excerpt(id))}, with ${count(artifacts.length, 'output')} in its artifact manifest.`;
    const warnings = undecided.map((path) =>
      style.yellow(
        `${excerpt(path, 200)} gives no recommendation, so it lifts no earlier review at the gate.`,
      ),
    );
    return [headline, ...lines, ...warnings].join('\n');
  },

  reveal: ({ manifest }) => ({ path: manifest }),
});

/** Hidden files, such as .gitkeep, are no output. */
function outputsOf(workspace: Workspace, draft: Draft, { folder }: Session): string[] {
  const all = [...workspace.disk.filesUnder(folder), ...draft.paths];
  return [...new Set(all)]
    .filter((path) => ['outputs', 'diagrams'].some((name) => isWithin(path, `${folder}/${name}`)))
    .filter((path) => path !== `${folder}/${ARTIFACT_MANIFEST_FILE}` && !path.includes('/.', folder.length))
    .sort(compareText);
}

function settleRequests(workspace: Workspace, draft: Draft, session: Session): RequestOutcome[] {
  const own = requests(workspace).filter(
    ({ id, sessionIds, status }) =>
      !['closed', 'superseded'].includes(status) &&
      (session.requests.includes(id) || sessionIds.includes(session.id)),
  );
  return own.map((request) => {
    const waiting = unclosedSessions(workspace, request, session).map(({ id }) => id);
    if (waiting.length === 0) moveRequest(workspace, draft, request, 'closed', session);
    return {
      ledger_entry_id: request.id,
      status: waiting.length > 0 ? request.status : 'closed',
      waits_for: waiting,
    };
  });
}
