import * as z from 'zod';
import { decisionRecords } from '../../artifacts/decisions/decision';
import { DECISION_TYPES } from '../../artifacts/decisions/ember-log';
import { childOf } from '../../host/repo-path';
import { appendBlock } from '../../text/edit-markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { DateValue, renderFrontMatter } from '../../text/render-data';
import { excerpt } from '../../text/wording';
import { draftMarkdown, editMarkdown } from '../../workspace/draft-markdown';
import { plainChoices, workChoices } from '../choices';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { writableIds } from '../work/own-work';

const entry = z.object({
  text: filledText.describe('The decision, in one line.'),
  type: z.enum(DECISION_TYPES).default('trade-off').describe('The type of decision.'),
  ref: z.array(filledText).optional().describe('A work item that it bears on.'),
  context: filledText.optional().describe('What called for a decision.'),
  alternative: z.array(filledText).optional().describe('An option that was weighed.'),
  why: filledText.optional().describe('Why this one was chosen.'),
  assumption: z.array(filledText).optional().describe('An assumption that it rests on.'),
  evidence: z.array(filledText).optional().describe('Evidence that is still needed.'),
  revisit: filledText.optional().describe('What would reopen the question.'),
});

export const addEmber = defineCommand({
  input: entry,
  positional: ['text'],
  placeholders: {
    ref: 'ID',
    context: 'TEXT',
    alternative: 'TEXT',
    why: 'TEXT',
    assumption: 'TEXT',
    evidence: 'TEXT',
    revisit: 'TEXT',
  },

  questions: (_input, { workspace }) => [
    { key: 'text', prompt: 'What was decided?', kind: 'text' },
    {
      key: 'type',
      prompt: 'What type of decision is it?',
      kind: 'one',
      choices: plainChoices(DECISION_TYPES),
      isOptional: true,
    },
    {
      key: 'ref',
      prompt: 'Which work items does it bear on?',
      kind: 'many',
      choices: workChoices(workspace),
      allowsOther: true,
      isOptional: true,
    },
  ],

  plan(input, { workspace }, draft) {
    const { today } = workspace;
    const path = childOf(workspace.settings.paths.emberLogs, `${today}.md`);
    const block = renderEntry(input, writableIds(workspace, input.ref ?? []));
    if (!draft.read(path)?.text.trim())
      draft.write(path, `${renderFrontMatter({ date: new DateValue(today) })}\n# Ember Log — ${today}\n`);
    editMarkdown(draft, path, (markdown) => appendBlock(markdown, block));
    const { file } = draftMarkdown(draft, path);
    const earlier = workspace.facts.ofFile(path)?.of(decisionRecords).length ?? 0;
    const line = file.position(file.text.lastIndexOf('\n## Decision:') + 1).line + 1;
    return { id: `${today}/${earlier + 1}`, path, line };
  },

  describe: ({ path, line }, { input, isDryRun }) =>
    `${isDryRun ? 'Would log' : 'Logged'} "${excerpt(input.text)}" in ${path}:${line}.`,

  reveal: ({ path, line }) => ({ path, line }),
});

function renderEntry(input: z.output<typeof entry>, refs: readonly string[]): string {
  const said = (label: string, text = ''): string => `**${label}:** ${escapeMarkdown(text)}`.trimEnd();
  const listed = (label: string, texts: readonly string[] = []): string =>
    [said(label), texts.map((text) => `- ${escapeMarkdown(text)}`).join('\n')].filter(Boolean).join('\n\n');
  return [
    `---\n<!-- spark_refs: [${refs.join(', ')}] | decision_type: ${input.type} -->`,
    `## Decision: ${escapeMarkdown(input.text)}`,
    said('Context', input.context),
    listed('Alternatives considered', input.alternative),
    said('Decision', input.why),
    listed('Assumptions at risk', input.assumption),
    listed('Evidence still needed', input.evidence),
    said('Revisit trigger', input.revisit),
  ].join('\n\n');
}
