/** What the workspace knows that bears on one work item. */
import { CONCERN_SEVERITIES } from '../../artifacts/session/handoff';
import { commandLine } from '../../text/command-line';
import { ignoreProblems } from '../../text/problem';
import { findFrontMatter } from '../../text/front-matter';
import { type Located, lineOf } from '../../text/text-file';
import { instantOf } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { Assessment } from '../../tracking/gate/assess';
import { messageOf } from '../../tracking/gate/gap';
import { overallStatus } from '../../workspace/completion';
import { decisionsForWork } from '../../workspace/decisions';
import { sessionsForWork } from '../../workspace/sessions';
import { standingVerdicts } from '../../workspace/verdicts';
import { ancestorsOf, childrenOf, type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { commitReferenceOf } from '../work/commit-reference';
import type { Section } from './budget';

export function headOf(workspace: Workspace, item: WorkItem): string {
  const [parent] = ancestorsOf(workspace, item);
  const open = sessionsForWork(workspace, item.id).filter(({ state }) => state === 'open');
  return [
    `# ${nameOf(item)}`,
    `Status: ${overallStatus(workspace, item)}${item.reason ? ` (${excerpt(item.reason, 200)})` : ''}`,
    `In commit messages: ${commitReferenceOf(item.id)}`,
    `Described in: ${placeOf(item.at)}`,
    ...(parent ? [`Part of: ${nameOf(parent)}`] : []),
    ...open.slice(0, 3).map(({ id, actor }) => `Open session: ${excerpt(id)} (${excerpt(actor)})`),
  ].join('\n');
}

/** Most useful first. Those with nothing to say are left out. */
export function sectionsOf(workspace: Workspace, item: WorkItem, gate: Assessment | undefined): Section[] {
  const lineage = [item, ...ancestorsOf(workspace, item)];
  const owed = gate?.gaps.filter(({ code }) => code !== 'not-done' && code !== 'critical-concern') ?? [];
  return [
    acceptance(lineage),
    concerns(workspace, item),
    lastHandoff(workspace, item),
    dependencies(workspace, item),
    listed('Evidence still owed', owed.map(messageOf), commandLine('gate', item.id)),
    decisions(workspace, lineage),
    spec(lineage),
    listed(
      'Parts',
      childrenOf(workspace, item.id).map((child) => withStatus(workspace, child)),
      commandLine('list', 'work', '--ref', item.id),
    ),
  ].filter((section): section is Section => Boolean(section?.body));
}

/** A task that has none of its own works towards its story's. */
function acceptance(lineage: readonly WorkItem[]): Section | undefined {
  const owner = lineage.find((item) => item.acceptance.length > 0);
  if (!owner) return undefined;
  const whose = owner === lineage[0] ? [] : [`Those of ${nameOf(owner)}:`];
  const body = [...whose, ...owner.acceptance.map(bullet)].join('\n');
  const { at } = owner.entries.find((entry) => entry.acceptance === owner.acceptance) ?? owner;
  return { title: 'Acceptance criteria', body, source: placeOf(at) };
}

function concerns(workspace: Workspace, { id }: WorkItem): Section {
  const open = standingVerdicts(workspace, id).flatMap(({ discipline, concerns: raised }) =>
    raised.map((concern) => ({ discipline, concern })),
  );
  const lines = [...CONCERN_SEVERITIES, undefined].flatMap((severity) =>
    open
      .filter(({ concern }) => concern.severity === severity)
      .map(({ discipline, concern }) => `${severity ?? 'unrated'}, from ${discipline}: ${concern.text}`),
  );
  const files = new Set(open.map(({ concern }) => concern.at.file.path));
  return listed('Open concerns', lines, [...files].join(', '));
}

function lastHandoff(workspace: Workspace, { id }: WorkItem): Section | undefined {
  const [last] = sessionsForWork(workspace, id)
    .flatMap((session) => (session.handoff ? { session, handoff: session.handoff } : []))
    .map((each) => ({ ...each, time: each.handoff.createdAt ?? each.session.startedAt }))
    .sort((a, b) => (instantOf(b.time) ?? 0) - (instantOf(a.time) ?? 0));
  if (!last) return undefined;
  const { session, handoff, time } = last;
  const lines = [
    `From ${excerpt(session.actor)}, session ${excerpt(session.id)}${time ? `, ${excerpt(time)}` : ''}:`,
    handoff.summary && quote(handoff.summary),
    handoff.recommendation && `Recommends: ${handoff.recommendation}`,
    handoff.nextActor && `Next: ${excerpt(handoff.nextActor)}`,
    ...handoff.artifactPaths.map((path) => bullet(`Read ${path}`)),
  ];
  return { title: 'Last handoff', body: lines.filter(Boolean).join('\n'), source: handoff.at.file.path };
}

function dependencies(workspace: Workspace, item: WorkItem): Section {
  const lines = item.dependsOn.map((id) => {
    const needed = workItem(workspace, id);
    return needed ? withStatus(workspace, needed) : `${id} (not in the plan)`;
  });
  return listed('Depends on', lines, placeOf(item.at));
}

/** Its own first, then those about what it is part of. */
function decisions(workspace: Workspace, lineage: readonly WorkItem[]): Section {
  const related = new Set(lineage.flatMap(({ id }) => decisionsForWork(workspace, id)));
  const lines = [...related].map(
    ({ id, title, status, at }) => `${id}${status ? ` (${status})` : ''}: ${title} (${placeOf(at)})`,
  );
  const refs = lineage.flatMap(({ id }) => (decisionsForWork(workspace, id).length > 0 ? ['--ref', id] : []));
  return listed('Decisions', lines, commandLine('list', 'decisions', ...refs));
}

/** Its own, else that of the nearest item above it. */
function spec(lineage: readonly WorkItem[]): Section | undefined {
  const file = lineage
    .flatMap(({ entries }) => entries)
    .find(({ origin, at }) => origin === 'spec' || (origin === 'neighbour' && at.file.path.endsWith('.md')))
    ?.at.file;
  if (!file) return undefined;
  const text = file.text.slice(findFrontMatter(file, ignoreProblems)?.bodyStart ?? 0).trim();
  return { title: 'Spec', body: text && `From ${file.path}:\n${quote(text)}`, source: file.path };
}

function listed(title: string, lines: readonly string[], source: string): Section {
  return { title, body: lines.map(bullet).join('\n'), source };
}

function bullet(text: string): string {
  return `- ${excerpt(text, Infinity)}`;
}

/** Quoted, so that a file's headings cannot pass for sections. */
function quote(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => `> ${line}`.trimEnd())
    .join('\n');
}

function nameOf({ id, title }: WorkItem): string {
  return title ? `${id}: ${excerpt(title, 120)}` : id;
}

function withStatus(workspace: Workspace, item: WorkItem): string {
  return `${nameOf(item)} (${overallStatus(workspace, item)})`;
}

function placeOf(at: Located): string {
  return `${at.file.path}:${lineOf(at)}`;
}
