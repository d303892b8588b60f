import { knownDiscipline } from '../../artifacts/review/disciplines';
import { SESSION_FILE, WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { refusal, usageError } from '../../host/errors';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import type { Request } from '../../workspace/requests';
import type { Workspace } from '../../workspace/workspace';
import { knownRequestId, knownWorkIds } from '../known-ids';
import { existingPathOrUrl } from '../named-path';
import { type Context, defineCommand, type View } from '../operation';
import { liveRequests } from '../request/request-state';
import { findSession } from './find-session';
import { handoffHint } from './hints';
import {
  hypothesis,
  OPEN_PLACEHOLDERS,
  type OpenInput,
  openInputSchema,
  openQuestions,
  timebox,
} from './open-input';
import { isSpike } from './session-work';
import { startSession } from './start-session';

interface Opened {
  readonly session_id: string;
  readonly path: string;
}

export const openSession = defineCommand({
  input: openInputSchema,
  placeholders: OPEN_PLACEHOLDERS,
  questions: openQuestions,
  plan,
  describe,
  reveal,
});

export const openSpike = defineCommand({
  input: openInputSchema.extend({ timebox, hypothesis }),
  placeholders: OPEN_PLACEHOLDERS,
  questions: (input, context) => [
    { key: 'hypothesis', prompt: 'What does the spike set out to prove or refute?', kind: 'text' },
    { key: 'timebox', prompt: 'How long may it take?', kind: 'text', value: '4h' },
    ...openQuestions(input, context),
  ],
  plan,
  describe,
  reveal,
});

function plan(input: OpenInput, context: Context, draft: Draft): Opened {
  const { workspace } = context;
  const parent = input.parent === undefined ? undefined : findSession(context, input.parent);
  const asked = input.request === undefined ? undefined : namedRequest(workspace, input.request);
  const stated = knownWorkIds(workspace, input.ref ?? []);
  const { id, folder } = startSession(workspace, draft, {
    actor: input.actor,
    id: input.id,
    title: input.title || undefined,
    workItems: [stated, asked?.workItems, parent?.workItems].find((ids) => ids?.length) ?? [],
    requests: asked
      ? [asked.id]
      : liveRequests(workspace, parent?.requests ?? []).map((request) => request.id),
    kind: input.kind,
    workKind: spikeKind(input) ?? (stated.length > 0 ? undefined : asked?.data.get('work_item_kind').text),
    discipline: input.discipline && (knownDiscipline(input.discipline) ?? input.discipline),
    parent,
    inputs: [...new Set((input.input ?? []).map((typed) => existingPathOrUrl(context, typed)))],
    timebox: input.timebox,
    hypothesis: input.hypothesis,
  });
  return { session_id: id, path: folder };
}

function describe({ session_id: id, path }: Opened, { style, isDryRun }: View<OpenInput>): string {
  if (isDryRun) return `Would open session ${style.bold(id)} in ${path}.`;
  return `Opened session ${style.bold(id)} in ${path}.\n${style.dim(handoffHint(id))}`;
}

function reveal({ path }: Opened): { path: string } {
  return { path: `${path}/${SESSION_FILE}` };
}

function namedRequest(workspace: Workspace, id: string): Request {
  const [request] = liveRequests(workspace, [knownRequestId(workspace, id)]);
  if (request) return request;
  const message = `Request ${excerpt(id)} is superseded. Name the request that replaced it, or record one with "versona intake".`;
  throw refusal('superseded-request', message);
}

function spikeKind(input: OpenInput): string | undefined {
  if (input.timebox === undefined && input.hypothesis === undefined) return undefined;
  const stated = WORK_ITEM_KINDS.find((kind) => kind === input.kind);
  if (stated && !isSpike(stated)) {
    const message = `Only a spike has a timebox or a hypothesis, and the kind is ${stated}. Leave the kind out, or use spike_general or spike_discipline.`;
    throw usageError('invalid-input', message);
  }
  return input.discipline ? 'spike_discipline' : 'spike_general';
}
