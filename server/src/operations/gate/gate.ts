import * as z from 'zod';
import { refusal } from '../../host/errors';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { type Assessment, settledAssessment } from '../../tracking/gate/assess';
import { evidencePacks } from '../../workspace/evidence';
import { workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { workChoices } from '../choices';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import type { Question } from '../question';
import { describeGate } from './gate-text';
import { writeRecord } from './record';
import { resultOf } from './result';

export const gate = defineCommand({
  input: z.object({
    id: filledText.describe('A work item, which is judged with all below it, or an evidence pack.'),
    record: z.boolean().optional().describe('Write the Assay Gate record, whether it passes or fails.'),
  }),
  positional: ['id'],
  placeholders: { id: 'ID|PACK' },
  writes: ({ record }) => record === true,

  async questions({ id }, { workspace }): Promise<Question[]> {
    const packs = evidencePacks(workspace).map((pack) => ({ value: pack.id, description: 'evidence pack' }));
    const choices = [...workChoices(workspace), ...packs];
    const subject: Question = {
      key: 'id',
      kind: 'one',
      prompt: 'Which work or pack?',
      choices,
      allowsOther: true,
    };
    const passes = id !== undefined && (await settledAssessment(workspace, id))?.result === 'pass';
    const record: Question = {
      key: 'record',
      kind: 'confirm',
      prompt: 'It passes. Write the Assay Gate record?',
      isOptional: true,
    };
    return passes ? [subject, record] : [subject];
  },

  async plan({ id, record }, { workspace }, draft) {
    const result = resultOf(workspace, await assessmentOf(workspace, id));
    return { ...result, record: record ? writeRecord(workspace, draft, result) : undefined };
  },

  hasFailed: ({ result }) => result === 'fail',
  reveal: ({ record }) => (record === undefined ? undefined : { path: record }),
  describe(result, { style, isDryRun }) {
    const written = result.record ? `\n\n${isDryRun ? 'Would write' : 'Recorded in'} ${result.record}` : '';
    return describeGate(result, style) + written;
  },
});

async function assessmentOf(workspace: Workspace, name: string): Promise<Assessment> {
  // A shell completes a pack's name to its folder.
  const id = name.replace(/^(?:\.\/)?forge\/evidence\/|\/$/g, '');
  const assessment = await settledAssessment(workspace, id);
  if (assessment) return assessment;
  const guess = nearest(
    id,
    [...workItems(workspace), ...evidencePacks(workspace)].map((known) => known.id),
  );
  const advice = guess
    ? `Did you mean ${excerpt(guess)}?`
    : 'See them with "versona list work" and "versona list evidence".';
  throw refusal('unknown-work-item', `No work item or evidence pack is named ${excerpt(id)}. ${advice}`);
}
