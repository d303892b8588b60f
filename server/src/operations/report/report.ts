import { fileStreamOf, type Stream, streamOf } from '../../tracking/events';
import { filesTouchedBy } from '../../tracking/history';
import { scopeNamed } from '../../tracking/scopes';
import { type Context, defineQuery } from '../operation';
import { abridged, type ListedCommit, type ReportDocument } from './document';
import { renderCsv } from './formats/csv';
import { renderHtml } from './formats/html';
import { renderMarkdown } from './formats/markdown';
import { renderText } from './formats/text';
import { REPORTS } from './kinds';
import { listed } from './parts';
import { periodOf, type ReportInput, reportInput, reportQuestions } from './report-input';
import type { Period, ReportKind } from './report-kind';

const WHOLE = Symbol('whole');

/** What every report has, before its own data. */
interface Report {
  readonly report: string;
  readonly window: Period;
  readonly rev: string;
  readonly scope?: string;
  readonly contributor?: string;
  readonly notes: readonly string[];
  /** Every commit that a figure may name, where figures are to be opened. */
  readonly commits?: readonly ListedCommit[];
  /** The data with the hashes behind each figure, under a key that JSON leaves out. */
  readonly [WHOLE]: object;
}

const READABLE_ROWS = 50;

export const report = defineQuery({
  input: reportInput,
  positional: ['kind'],
  placeholders: { iteration: 'NAME', scope: 'NAME', contributor: 'EMAIL' },
  // The stream reads the rest, while git reads the history.
  reads: 'plan',
  worksAnywhere: true,
  questions: ({ kind }, { workspace }) => reportQuestions(workspace, kind),
  run: computeReport,
  describe(result, { input, style }) {
    if (input.format === 'json') return JSON.stringify(result, undefined, 2);
    const document = documentOf(REPORTS[input.kind], result);
    if (input.format === 'csv') return renderCsv(document);
    if (input.format === 'html') return renderHtml(abridged(document, Infinity));
    const short = abridged(document, input.all ? Infinity : READABLE_ROWS);
    return input.format === 'markdown' ? renderMarkdown(short) : renderText(short, style);
  },
});

async function computeReport(input: ReportInput, context: Context): Promise<Report> {
  const { workspace } = context;
  const { scope, contributor, rev } = input;
  const kind: ReportKind = REPORTS[input.kind];
  const window = periodOf(workspace, input);
  const filter = { ...window, scope, contributor, rev };
  const needsCommits = !kind.skipsCommits || scope !== undefined || rev !== 'HEAD';
  const stream = await (needsCommits
    ? streamOf(workspace, filter, context)
    : fileStreamOf(workspace, filter));
  let past: Stream | undefined = window.since === undefined ? stream : undefined;
  const holdsPath = scope === undefined ? () => true : scopeNamed(workspace, scope);
  const data = await kind.compute({
    workspace,
    window,
    day: window.until !== undefined && window.until < workspace.today ? window.until : workspace.today,
    stream,
    past: async () => (past ??= await streamOf(workspace, { ...filter, since: undefined }, context)),
    filesTouched: async () =>
      (await filesTouchedBy(workspace, stream.commits, context)).filter(({ path }) => holdsPath(path)),
  });
  const { commits, merges } = past ?? stream;
  const opensFigures = input.commits === true || input.format === 'html';
  return {
    report: input.kind,
    window,
    rev,
    scope,
    contributor: stream.contributor,
    notes: stream.notes,
    ...(opensFigures ? data : withoutHashes(data)),
    [WHOLE]: data,
    commits: opensFigures ? [...commits, ...merges].map(listed) : undefined,
  };
}

/** A hash stands under every figure that counts it, which on a long history is most of the JSON. */
function withoutHashes(data: object): object {
  const inner = (value: unknown): unknown =>
    typeof value === 'object' && value !== null ? withoutHashes(value) : value;
  if (Array.isArray(data)) return data.map(inner);
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) if (!key.endsWith('hashes')) copy[key] = inner(value);
  return copy;
}

function documentOf(kind: ReportKind, result: Report): ReportDocument {
  const { window, rev, scope, contributor, notes, commits } = result;
  const subtitle = [
    window.iteration,
    daysOf(window),
    rev !== 'HEAD' && rev,
    scope && `scope ${scope}`,
    contributor,
  ];
  return {
    title: kind.title,
    subtitle: subtitle.filter(Boolean).join(' · ') || 'all history',
    notes,
    sections: kind.sections(result[WHOLE]),
    commits: commits && new Map(commits.map((commit) => [commit.hash, commit])),
  };
}

function daysOf({ since, until }: Period): string | undefined {
  if (since === undefined) return until && `up to ${until}`;
  return until === undefined ? `since ${since}` : `${since} to ${until}`;
}
