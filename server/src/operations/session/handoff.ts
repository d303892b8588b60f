import { HANDOFF_FILE } from '../../artifacts/session/handoff';
import { SESSION_FILE } from '../../artifacts/session/session-record';
import { refusal, usageError } from '../../host/errors';
import { addBullet, findSection } from '../../text/edit-markdown';
import { Markdown } from '../../text/markdown';
import { ignoreProblems } from '../../text/problem';
import { renderJson } from '../../text/render-data';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import type { Session } from '../../workspace/sessions';
import { existingPathOrUrl } from '../named-path';
import { type Context, defineCommand } from '../operation';
import { Graph } from '../request/graph';
import { findUnclosedSession } from './find-session';
import { type HandoffInput, handoffInputSchema, handoffQuestions, readConcerns } from './handoff-input';
import { handoffHint } from './hints';
import { earlierSuccessor, startSuccessor } from './next-session';
import { ENTRY_START, handoffEntry, handoffInput, type HandoffPayload, INPUT_FILE } from './session-text';

const HANDOFFS_SECTION = ['Handoffs', 'Handoff'] as const;

export const handOffSession = defineCommand({
  input: handoffInputSchema,
  positional: ['session'],
  placeholders: {
    session: 'SESSION',
    summary: 'TEXT',
    artifact: 'PATH',
    concern: 'SEVERITY:TEXT',
    recommendation: 'VALUE',
    next: 'ACTOR',
  },
  questions: handoffQuestions,

  plan(input, context, draft) {
    const { workspace } = context;
    if (input.open_next && input.next === undefined) {
      throw usageError('invalid-input', 'To open the next session, say whose it is: add --next ACTOR.');
    }
    const session = findUnclosedSession(context, input.session, 'handed off');
    const stated = statedPayload(input, context, session);
    const path = session.handoff?.at.file.path ?? `${session.folder}/${HANDOFF_FILE}`;
    if (draft.exists(path) && !input.replace) {
      const message = `Session ${excerpt(session.id)} has a handoff already, in ${path}.`;
      throw refusal('already-exists', message, { label: 'Replace', input: { replace: true } });
    }

    const earlier = earlierSuccessor(workspace, session, input.next);
    const opened =
      input.open_next && input.next
        ? (earlier ?? startSuccessor(workspace, draft, session, input.next))
        : undefined;
    const successor = opened ?? earlier;
    const payload = { from_session_id: session.id, to_session_id: successor?.id, ...stated };
    if (successor) {
      const inputPath = `${successor.folder}/${INPUT_FILE}`;
      if (opened || draft.exists(inputPath))
        draft.write(inputPath, handoffInput(inputPath, session, payload));
    }
    draft.write(path, renderJson(payload));
    recordEntry(draft, session, handoffEntry(path, session.folder, payload, successor));
    const graph = new Graph(workspace, draft);
    graph.event('handoff_emitted', session, path);
    if (opened && !earlier) graph.edge('handoff', session.id, opened.id);
    return {
      session_id: session.id,
      path,
      ...(opened && { next_session_id: opened.id, next_path: opened.folder }),
    };
  },

  describe(
    { session_id: id, path, next_session_id: nextId, next_path: nextPath },
    { input, style, isDryRun },
  ) {
    const to = input.next === undefined ? '' : ` to ${excerpt(input.next)}`;
    const lines = [
      `${isDryRun ? 'Would hand' : 'Handed'} off session ${style.bold(excerpt(id))}${to}: ${path}`,
    ];
    if (nextId && nextPath) {
      lines.push(
        `The work ${isDryRun ? 'would continue' : 'continues'} in session ${style.bold(nextId)}, in ${nextPath}.`,
      );
    }
    const hint = nextId
      ? handoffHint(nextId)
      : 'To continue the work, open a session with this one as its parent.';
    return [...lines, ...(isDryRun ? [] : [style.dim(hint)])].join('\n');
  },

  reveal: ({ path, next_path: nextPath }) => ({ path: nextPath ? `${nextPath}/${SESSION_FILE}` : path }),
});

function statedPayload(input: HandoffInput, context: Context, session: Session): HandoffPayload {
  const artifacts = (input.artifact ?? []).map((typed) =>
    existingPathOrUrl(context, typed, [session.folder]),
  );
  return {
    summary: input.summary,
    artifact_paths: [...new Set(artifacts)],
    open_concerns: readConcerns(input.concern ?? []),
    top_level_recommendation: input.recommendation,
    recommended_next_actor: input.next,
    work_item_refs: [...session.workItems],
    created_at: formatDateTime(context.workspace.host.now()),
  };
}

/** A session that has only a manifest has nowhere to keep the entry. */
function recordEntry(draft: Draft, session: Session, entry: string): void {
  const file = draft.read(`${session.folder}/${SESSION_FILE}`);
  if (!file) return;
  const markdown = new Markdown(file, ignoreProblems);
  const section = findSection(markdown, HANDOFFS_SECTION);
  const earlier =
    section && markdown.blocksIn(section).find((block) => block.markdown.startsWith(ENTRY_START));
  draft.edit(
    file,
    earlier ? [{ span: earlier.span, text: entry }] : addBullet(markdown, HANDOFFS_SECTION, entry),
  );
}
