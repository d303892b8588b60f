/** The Markdown that sessions are written in. */
import type * as z from 'zod';
import type { handoffSchema } from '../../artifacts/session/handoff';
import { parentOf } from '../../host/repo-path';
import { renderLink } from '../../text/edit-markdown';
import { renderTable } from '../../text/edit-table';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { count } from '../../text/wording';
import type { Request } from '../../workspace/requests';
import type { Session } from '../../workspace/sessions';
import type { WorkItem } from '../../workspace/work';
import { blocks, bullets, linkFrom, paragraphs, sessionLink, targetLink, workLink } from './markdown-parts';

export type HandoffPayload = z.output<ReturnType<typeof handoffSchema>>;

/** What a session starts from when a handoff opens it. */
export const INPUT_FILE = 'inputs/handoff.md';
/** Starts the entry under Handoffs, by which a later handoff finds and replaces it. */
export const ENTRY_START = '[Handed off](';

export interface SessionOutline {
  readonly folder: string;
  readonly title: string;
  readonly work: readonly WorkItem[];
  readonly parent?: Session;
  readonly requests: readonly Request[];
  readonly inputs?: readonly string[];
  readonly hasInput?: boolean;
}

export function sessionBody(outline: SessionOutline): string {
  const { folder, title, work, parent, requests, inputs = [], hasInput } = outline;
  const related = [
    ...requests.map(({ id, title: summary, at }) =>
      [
        `Answers ${linkFrom(folder, id, at.file.path)}`,
        ...(summary === id ? [] : [escapeMarkdown(summary)]),
      ].join(': '),
    ),
    ...(parent ? [`Follows ${sessionLink(folder, parent)}`] : []),
    ...work.map((item) => workLink(folder, item)),
  ];
  const read = [
    ...(hasInput ? [renderLink('What was handed over', INPUT_FILE)] : []),
    ...inputs.map((target) => `Input: ${targetLink(folder, target)}`),
  ];
  return blocks(
    `# ${escapeMarkdown(title)}`,
    '## Summary',
    '<!-- What this session sets out to do, and later what came of it. -->',
    '## Activities',
    '<!-- What was done, step by step. -->',
    '## Handoffs',
    '<!-- Hand Off Session adds its entry here. -->',
    '## Artifacts',
    '<!-- Keep what the session reads in its inputs folder, and what it makes in its outputs folder. -->',
    bullets(read),
    '## Related',
    bullets(related) || '<!-- Work items, decisions and other sessions that bear on this one. -->',
  );
}

/** The one line that stands for a handoff in SESSION.md. */
export function handoffEntry(
  path: string,
  folder: string,
  payload: HandoffPayload,
  next?: Pick<Session, 'id' | 'folder'>,
): string {
  const {
    recommended_next_actor: actor,
    top_level_recommendation: verdict,
    open_concerns: concerns,
  } = payload;
  const facts = [
    `${ENTRY_START}${path.slice(folder.length + 1)})${actor ? ` to ${escapeMarkdown(actor)}` : ''} at ${payload.created_at}`,
    verdict && `**${verdict}**`,
    concerns?.length ? count(concerns.length, 'open concern') : undefined,
    next && `continued in ${sessionLink(folder, next)}`,
  ];
  return `${facts.filter(Boolean).join(', ')}: ${escapeMarkdown(payload.summary)}`;
}

/** The next session's input. It links to the artifacts, as copies would go stale. */
export function handoffInput(path: string, from: Session, payload: HandoffPayload): string {
  const folder = parentOf(path);
  const {
    top_level_recommendation: verdict,
    open_concerns: concerns = [],
    artifact_paths: artifacts,
  } = payload;
  const rows = concerns.map(({ id = '', concern = '', severity = '' }) => [
    id,
    escapeMarkdown(concern),
    severity,
  ]);
  const links = artifacts.map((target) => targetLink(folder, target));
  return blocks(
    `# Handoff from ${sessionLink(folder, from)}`,
    ...paragraphs(payload.summary),
    verdict ? `Recommendation: **${verdict}**` : '',
    ...(links.length > 0 ? ['## To read', bullets(links)] : []),
    ...(rows.length > 0 ? ['## Open concerns', renderTable(['Id', 'Concern', 'Severity'], rows)] : []),
  );
}
