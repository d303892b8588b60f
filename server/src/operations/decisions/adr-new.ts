import * as z from 'zod';
import { ADR_FOLDER, ADR_FOLDERS, adrId, adrs } from '../../artifacts/decisions/adr';
import { childOf, isWithin, nameOf } from '../../host/repo-path';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { renderFrontMatter } from '../../text/render-data';
import { listOf } from '../../text/wording';
import { adrNumbered, nextAdrNumber } from '../../workspace/decisions';
import { editMarkdown } from '../../workspace/draft-markdown';
import type { Workspace } from '../../workspace/workspace';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { folderSafe } from '../session/names';
import { writableIds } from '../work/own-work';
import { linkToAdr, markSuperseded, standingAdr } from './supersede';

export const newAdr = defineCommand({
  input: z.object({
    title: filledText.describe('The decision, in a few words.'),
    supersedes: z.array(filledText).optional().describe('The number of an ADR that this one replaces.'),
    accepted: z
      .boolean()
      .optional()
      .describe('Record it as accepted. One that supersedes another always is.'),
    ref: z.array(filledText).optional().describe('A work item that it bears on.'),
  }),
  positional: ['title'],
  placeholders: { supersedes: 'NUMBER', ref: 'ID' },

  questions(_input, { workspace }) {
    const choices = workspace.facts
      .all(adrs)
      .filter(({ number, status }) => number !== undefined && status !== 'superseded')
      .map(({ id, title }) => ({ value: id, description: title }));
    const prompt = 'Which ADRs does it supersede, if any?';
    return [
      { key: 'title', prompt: 'What is the decision?', kind: 'text' },
      ...(choices.length > 0
        ? [{ key: 'supersedes', prompt, kind: 'many' as const, choices, isOptional: true }]
        : []),
    ];
  },

  plan(input, { workspace }, draft) {
    const older = [...new Set(input.supersedes?.map((typed) => standingAdr(workspace, typed)))];
    const refs = writableIds(workspace, input.ref ?? []);
    const number = nextAdrNumber(workspace);
    const [id, path] = [adrId(number), pathOf(workspace, number, input.title)];
    const isAccepted = input.accepted === true || older.length > 0;
    const blocks = [
      `# ${id}: ${escapeMarkdown(input.title)}`,
      `Date: ${workspace.today}`,
      '## Status',
      isAccepted ? 'Accepted' : 'Proposed',
      ...older.map((old) => `Supersedes ${linkToAdr(path, { id: old.id, path: old.link })}`),
      '## Context',
      '## Decision',
      '## Consequences',
    ];
    const frontMatter = refs.length > 0 ? `${renderFrontMatter({ work_item_refs: refs })}\n` : '';
    draft.create(path, `${frontMatter}${blocks.join('\n\n')}\n`);
    for (const old of older)
      editMarkdown(draft, old.link, (markdown) => markSuperseded(markdown, old, { id, path }));
    return {
      id,
      number,
      path,
      status: isAccepted ? 'accepted' : 'proposed',
      supersedes: older.map((old) => old.id),
    };
  },

  describe({ id, path, supersedes }, { style, isDryRun }) {
    const replaced = supersedes.length > 0 ? `, which supersedes ${listOf(supersedes, 'and')}` : '';
    return `${isDryRun ? 'Would start' : 'Started'} ${style.bold(id)} in ${path}${replaced}.`;
  },

  reveal: ({ path }) => ({ path }),
});

/** Placed and named as the latest record is: `0007-…` or `ADR-007-…`. */
function pathOf(workspace: Workspace, number: number, title: string): string {
  const latest = adrNumbered(workspace, number - 1)?.link ?? '';
  const [, prefix = '', digits = '0000'] = /^(\D*)(\d+)/.exec(nameOf(latest)) ?? [];
  return childOf(
    ADR_FOLDERS.find((folder) => isWithin(latest, folder)) ?? ADR_FOLDER,
    `${prefix}${String(number).padStart(digits.length, '0')}-${folderSafe(title)}.md`,
  );
}
