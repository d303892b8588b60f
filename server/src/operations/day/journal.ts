import * as z from 'zod';
import { addBullet } from '../../text/edit-markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { currentCharge } from '../../workspace/charge';
import { editMarkdown } from '../../workspace/draft-markdown';
import type { Workspace } from '../../workspace/workspace';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { hat } from './hat';
import { noteCompleted } from './journal-completed';
import {
  addJournalRow,
  ensureJournal,
  HAT_TRANSITIONS,
  journalPath,
  LEARNINGS,
  TOMORROW,
} from './journal-file';

export const journal = defineCommand({
  input: z.object({
    hat: hat.optional().describe('The hat that you put on now.'),
    activity: filledText.optional().describe('What you turn to now.'),
    learning: z.array(filledText).optional().describe('Something that you learned.'),
    tomorrow: z.array(filledText).optional().describe("A point for tomorrow's focus."),
  }),
  placeholders: { activity: 'TEXT', learning: 'TEXT', tomorrow: 'TEXT' },
  reads: 'plan',

  plan(input, { workspace }, draft) {
    const created = !draft.exists(journalPath(workspace));
    const path = ensureJournal(workspace, draft);
    const charge = currentCharge(workspace);
    for (const row of charge?.date === workspace.today ? charge.rows : []) {
      if (row.status === 'done') noteCompleted(workspace, draft, row);
    }
    if (input.hat ?? input.activity) {
      const activity = escapeMarkdown(input.activity ?? '');
      addJournalRow(workspace, draft, HAT_TRANSITIONS, {
        time: clockOf(workspace),
        hat: input.hat,
        activity,
      });
    }
    const addUnder = (heading: string, texts: readonly string[] = []): void => {
      for (const text of texts)
        editMarkdown(draft, path, (markdown) => addBullet(markdown, [heading], escapeMarkdown(text)));
    };
    addUnder(LEARNINGS, input.learning);
    addUnder(TOMORROW, input.tomorrow);
    return { path, created, changed: draft.paths.length > 0 };
  },

  describe({ path, created, changed }, { isDryRun }) {
    if (!changed) return `Today's journal is ${path}.`;
    const [planned, done] = created ? ['Would start', 'Started'] : ['Would add to', 'Added to'];
    return `${isDryRun ? planned : done} today's journal, ${path}.`;
  },

  reveal: ({ path }) => ({ path }),
});

function clockOf({ host, settings }: Workspace): string {
  const timeZone = settings.versona.cadence?.timezone;
  return host.now().toLocaleTimeString('en-GB', { timeZone, hour: '2-digit', minute: '2-digit' });
}
