import { childOf } from '../../host/repo-path';
import { addNamedRow, type NamedCells, renderForm, type TableForm } from '../../text/named-row';
import { DateValue, renderFrontMatter } from '../../text/render-data';
import type { Draft } from '../../workspace/draft';
import { editMarkdown } from '../../workspace/draft-markdown';
import type { Workspace } from '../../workspace/workspace';
import { todaysIteration } from './iteration';

export const HAT_TRANSITIONS: TableForm<'time' | 'hat' | 'activity'> = {
  section: ['Hat transitions'],
  columns: { time: ['Time'], hat: ['Hat'], activity: ['Activity'] },
};

export const SPARKS_COMPLETED: TableForm<'id' | 'phase' | 'outcome'> = {
  section: ['Sparks completed', 'Epics completed'],
  columns: {
    id: ['Spark ID', 'Spark', 'Epic ID', 'Work item', 'ID'],
    phase: ['Phase'],
    outcome: ['Outcome', 'Result', 'Notes'],
  },
};

export const SESSIONS_INVOKED: TableForm<
  'discipline' | 'work' | 'concern' | 'action' | 'session' | 'duration' | 'process' | 'outcome'
> = {
  section: ['Versona sessions invoked', 'Versona sessions'],
  columns: {
    discipline: ['Discipline', 'Versona'],
    work: ['Work item', 'Spark ID', 'Spark'],
    concern: ['Key concern', 'Concern'],
    action: ['Action taken', 'Action'],
    session: ['Session (optional)', 'Session path'],
    duration: ['Duration (optional)'],
    process: ['Process (optional)'],
    outcome: ['Outcome (optional)'],
  },
};

export const LEARNINGS = 'Learnings';
export const TOMORROW = "Tomorrow's focus";

export function journalPath({ settings, today }: Workspace): string {
  return childOf(settings.paths.journal, `${today}.md`);
}

/** Whether the team has written a journal on any day. */
export function keepsJournal({ host, settings }: Workspace): boolean {
  return host.list(settings.paths.journal).some(({ name }) => /^\d{4}-\d\d-\d\d.*\.md$/i.test(name));
}

/** Starts today's journal unless there is one, and gives its path. */
export function ensureJournal(workspace: Workspace, draft: Draft): string {
  const path = journalPath(workspace);
  if (draft.read(path)?.text.trim()) return path;
  const { today } = workspace;
  const blocks = [
    `# Journal — ${today}`,
    ...[HAT_TRANSITIONS, SPARKS_COMPLETED, SESSIONS_INVOKED].map(
      (form: TableForm<string>) => `## ${form.section[0]}\n\n${renderForm(form)}`,
    ),
    `## ${LEARNINGS}`,
    `## ${TOMORROW}`,
  ];
  const fields = { date: new DateValue(today), iteration: todaysIteration(workspace) };
  draft.write(path, `${renderFrontMatter(fields)}\n${blocks.join('\n\n')}\n`);
  return path;
}

/** Adds a row of Markdown cells to one of the tables above in today's journal, and gives its path. */
export function addJournalRow<Key extends string>(
  workspace: Workspace,
  draft: Draft,
  section: TableForm<Key>,
  cells: NamedCells<NoInfer<Key>>,
): string {
  const path = ensureJournal(workspace, draft);
  editMarkdown(draft, path, (markdown) => addNamedRow(markdown, section, cells));
  return path;
}
