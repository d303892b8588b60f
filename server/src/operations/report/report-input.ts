import * as z from 'zod';
import { day } from '../../artifacts/schema/roles';
import { usageError } from '../../host/errors';
import { scopeNames } from '../../tracking/scopes';
import { iterationNamed } from '../../tracking/windows';
import type { Workspace } from '../../workspace/workspace';
import { plainChoices } from '../choices';
import { filledText } from '../inputs';
import type { Question } from '../question';
import { REPORTS } from './kinds';
import type { Period, ReportKind } from './report-kind';

const FORMATS = ['text', 'markdown', 'json', 'csv', 'html'] as const;

export const reportInput = z.object({
  kind: z.enum(Object.keys(REPORTS) as (keyof typeof REPORTS)[]).describe('Which report.'),
  since: day.optional().describe('The first day, in the configured time zone.'),
  until: day.optional().describe('The last day.'),
  iteration: filledText.optional().describe('The days of an iteration: F3, current or previous.'),
  scope: filledText.optional().describe('Only commits that change files in this configured scope.'),
  contributor: filledText.optional().describe('Only what this address authored, co-authored or logged.'),
  rev: filledText
    .default('HEAD')
    .describe('The commits behind a revision, or in a range such as v1.0..v1.1.'),
  format: z.enum(FORMATS).default('text').describe('How to print it.'),
  commits: z.boolean().optional().describe('List the commits behind each figure.'),
  all: z.boolean().optional().describe('Show every row of a long table, in text and Markdown.'),
});

export type ReportInput = z.output<typeof reportInput>;

export function periodOf(workspace: Workspace, { kind, since, until, iteration, rev }: ReportInput): Period {
  if (iteration !== undefined) {
    if (since !== undefined || until !== undefined) {
      throw usageError('invalid-input', 'Give an iteration or days, not both.');
    }
    const { name, ...days } = iterationNamed(workspace, iteration);
    return { ...days, iteration: name };
  }
  if (since !== undefined && until !== undefined && since > until) {
    throw usageError('invalid-input', `The first day, ${since}, is after the last, ${until}. Swap them.`);
  }
  // A range is a window already.
  if (since !== undefined || rev.includes('..')) return { since, until };
  const report: ReportKind = REPORTS[kind];
  const usual = report.defaultWindow?.(workspace, until ?? workspace.today);
  return { ...usual, until: until ?? usual?.until };
}

export function reportQuestions(workspace: Workspace, kind: string | undefined): Question[] {
  const kinds = Object.entries(REPORTS).map(([value, { title, description }]) => ({
    value,
    label: title,
    description,
  }));
  const choices = (key: string, prompt: string, values: readonly string[]): Question[] =>
    values.length > 0 ? [{ key, prompt, kind: 'one', isOptional: true, choices: plainChoices(values) }] : [];
  const hasIterations = kind !== 'standup' && workspace.settings.versona.cadence?.start !== undefined;
  return [
    { key: 'kind', prompt: 'Which report?', kind: 'one', choices: kinds },
    ...choices('iteration', 'Which iteration?', hasIterations ? ['current', 'previous'] : []),
    ...choices('scope', 'Which scope?', scopeNames(workspace)),
    {
      key: 'format',
      prompt: 'In which format?',
      kind: 'one',
      isOptional: true,
      choices: plainChoices(FORMATS),
      value: kind === 'standup' || kind === 'sprint' ? 'markdown' : 'text',
    },
  ];
}
