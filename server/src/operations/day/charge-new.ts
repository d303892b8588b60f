import * as z from 'zod';
import { activeRows } from '../../artifacts/plan/charge-rows';
import { refusal } from '../../host/errors';
import { childOf } from '../../host/repo-path';
import { maxBytesFor } from '../../text/limits';
import type { TextFile } from '../../text/text-file';
import { count, excerpt } from '../../text/wording';
import { currentCharge } from '../../workspace/charge';
import type { Draft } from '../../workspace/draft';
import { draftMarkdown } from '../../workspace/draft-markdown';
import type { Workspace } from '../../workspace/workspace';
import { defineCommand } from '../operation';
import { renderCharge } from './charge-text';
import { todaysIteration } from './iteration';
import { hat } from './hat';

export const newCharge = defineCommand({
  input: z.object({ hat: hat.optional().describe("The day's main hat.") }),
  reads: 'plan',

  plan(input, { workspace }, draft) {
    const { today } = workspace;
    const path = workspace.settings.paths.charge;
    const date = currentCharge(workspace)?.date;
    if (date !== undefined && date >= today) {
      const whose = date === today ? "Today's Charge" : `A Charge for ${date}`;
      throw refusal(
        'already-exists',
        `${whose} exists already, in ${path}. Add to it with "versona charge add ID".`,
      );
    }
    const previous = draftMarkdown(draft, path);
    // The copy is written first, so that no failure loses the old Charge.
    const archived = previous.file.text.trim() ? archive(workspace, draft, previous.file, date) : null;
    draft.write(path, renderCharge(workspace, previous, input.hat));
    const carried = activeRows(draftMarkdown(draft, path)).map(({ id }) => id);
    return { path, date: today, iteration: todaysIteration(workspace) ?? null, archived, carried };
  },

  describe({ date, iteration, archived, carried }, { style, isDryRun }) {
    const name = `the Charge of ${style.bold(date)}${iteration ? ` (${excerpt(iteration)})` : ''}`;
    const rows =
      carried.length > 0 ? `, with ${count(carried.length, 'unfinished Spark')}: ${carried.join(', ')}` : '';
    const old = archived ? `\nThe old one ${isDryRun ? 'would go to' : 'is in'} ${archived}.` : '';
    return `${isDryRun ? 'Would start' : 'Started'} ${name}${rows}.${old}`;
  },

  reveal: ({ path }) => ({ path }),
});

/** Archives count in the order of their names, so each name sorts after those of earlier Charges. */
function archive(workspace: Workspace, draft: Draft, file: TextFile, date: string | undefined): string {
  const { host, documents, settings, today } = workspace;
  const stem = childOf(settings.paths.chargeArchive, `charge-${date ?? `${today}-undated`}`);
  let path = `${stem}.md`;
  for (let copy = 2; draft.exists(path); copy++) {
    if (draft.read(path)?.text === file.text) return path;
    path = `${stem}_${copy}.md`;
  }
  const saved = documents.isUnsaved(file.path) ? undefined : host.read(file.path, maxBytesFor(file.path));
  draft.writeBytes(path, saved?.status === 'read' ? saved.bytes : Buffer.from(file.text));
  return path;
}
