import * as z from 'zod';
import { familyOf } from '../../artifacts/plan/work-id';
import { workId } from '../../artifacts/schema/roles';
import { refusal, usageError } from '../../host/errors';
import { excerpt, listOf } from '../../text/wording';
import { similarWork } from '../../workspace/similar-work';
import { workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { workQuestion } from '../day/work-question';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { inColumns, paintStatus } from '../overview/columns';
import { listItem } from '../overview/list-kind';
import { createWork } from './create-work';

export const newWork = defineCommand({
  input: z.object({
    title: filledText.describe('What the work is, in a few words.'),
    parent: workId.optional().describe('The work item that it belongs under.'),
    top_level: z.boolean().optional().describe('Add it at the top of the plan, as a milestone.'),
    depends_on: z.array(workId).optional().describe('A work item that has to be done first.'),
    acceptance: z.array(filledText).optional().describe('An acceptance criterion.'),
    phase: z
      .enum(['discover', 'specify', 'design', 'build', 'verify', 'release'])
      .optional()
      .describe('Its phase.'),
    estimate: filledText.optional().describe("Its size, in the plan's own unit."),
    force: z.boolean().optional().describe('Add it although the plan has a near duplicate.'),
  }),
  positional: ['title'],
  placeholders: { acceptance: 'TEXT', estimate: 'SIZE' },

  questions({ top_level: isTopLevel }, { workspace }) {
    const parent = workQuestion(
      workspace,
      'parent',
      'What does it belong under?',
      ({ kind }) => kind !== 'spark',
    );
    return [
      ...(isTopLevel || !needsParent(workspace) ? [] : [parent]),
      { key: 'title', prompt: 'What is the work?', kind: 'text' },
    ];
  },

  // A dry run shows near duplicates where a real one stops at them.
  prepare: (_input, _context, isDryRun) => Promise.resolve(isDryRun),

  plan(input, { workspace }, draft, isDryRun) {
    const { title, parent, phase, estimate } = input;
    if (parent !== undefined && input.top_level)
      throw usageError(
        'invalid-input',
        'Work with a parent is not at the top of the plan. Give only one of the two.',
      );
    if (parent === undefined && !input.top_level && needsParent(workspace))
      throw usageError(
        'invalid-input',
        'Say what it belongs under with --parent ID, or add a milestone with --top-level.',
      );
    const [dependsOn, acceptance] = [input.depends_on, input.acceptance].map((list) =>
      list?.length ? list : undefined,
    );
    const created = createWork(workspace, draft, { title, parent, phase, estimate, dependsOn, acceptance });

    const similar = similarWork(workspace, title);
    const duplicates = similar.filter(({ isNearDuplicate }) => isNearDuplicate);
    if (duplicates.length > 0 && !input.force && !isDryRun) {
      const named = duplicates.map(({ item }) => `${item.id} (${excerpt(item.title, 60)}; ${item.status})`);
      throw refusal(
        'near-duplicate',
        `This looks like work that the plan has already: ${listOf(named, 'and')}.`,
        {
          label: 'Add Anyway',
          input: { force: true },
        },
      );
    }
    return {
      ...created,
      title,
      similar: similar.map(({ item, score, isNearDuplicate }) => ({
        ...listItem(item),
        status: item.status,
        score,
        near_duplicate: isNearDuplicate,
      })),
    };
  },

  describe({ id, title, path, line, spec, similar }, { style, isDryRun }) {
    const details = spec && spec !== path ? `, with its details in ${spec}` : '';
    const added = `${isDryRun ? 'Would add' : 'Added'} ${style.bold(id)} (${excerpt(title)}) at ${path}:${line}${details}.`;
    const rows = similar.map((other) => [
      `  ${excerpt(other.id)}`,
      paintStatus(other.status, style),
      excerpt(other.title),
      other.near_duplicate ? style.yellow('near duplicate') : '',
    ]);
    return [added, ...(rows.length > 0 ? ['Similar work:', ...inColumns(rows)] : [])].join('\n');
  },

  reveal: ({ path, line }) => ({ path, line }),
});

/** In a flat plan of keys, and in an empty one, the top is the usual place. */
function needsParent(workspace: Workspace): boolean {
  return workItems(workspace).some(
    ({ id, source, parent }) =>
      source === 'forge' && (parent !== undefined || ['wbs', 'dotted'].includes(familyOf(id) ?? '')),
  );
}
