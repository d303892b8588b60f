import * as z from 'zod';
import { refusal } from '../../host/errors';
import { parentOf } from '../../host/repo-path';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { count, excerpt, listOf } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import type { Session } from '../../workspace/sessions';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { Graph } from '../request/graph';
import { findUnclosedSession, sessionQuestion } from './find-session';
import { sessionArgument } from './hints';
import { disciplinesOf, mergeReviews, reviewsUnder } from './merged-review';
import { mergedText } from './merged-text';

/** No §5 report goes by this name, so it never counts as a review itself. */
const MERGED_FILE = 'outputs/merged-review.md';
const START = '<!-- versona:merged (the next merge rewrites what stands between these two marks) -->';
const END = '<!-- /versona:merged -->';

export const mergeSession = defineCommand({
  input: z.object({
    session: filledText.describe(
      "The session whose reports, and whose children's, are joined: its id or folder.",
    ),
  }),
  positional: ['session'],
  placeholders: { session: 'SESSION' },
  questions: (_input, context) => [sessionQuestion(context, 'merge the reviews of')],

  plan(input, context, draft) {
    const { workspace } = context;
    const session = findUnclosedSession(context, input.session, 'merged');
    const reviews = reviewsUnder(workspace, session);
    if (reviews.length === 0) {
      const message = `Neither session ${excerpt(session.id)} nor its children have a report to merge. Start one with "versona session report ${sessionArgument(session.id)}".`;
      throw refusal('no-reports', message);
    }
    const merged = mergeReviews(reviews);
    const path = `${session.folder}/${MERGED_FILE}`;
    writeBetweenMarks(draft, path, session, mergedText(parentOf(path), merged));
    if (draft.changes.has(path)) new Graph(workspace, draft).event('other', session, path);
    return {
      session_id: session.id,
      path,
      recommendation: merged.recommendation ?? null,
      reports: reviews.map(({ discipline, recommendation, at }) => ({
        discipline,
        recommendation: recommendation ?? null,
        path: at.file.path,
      })),
      concerns: merged.concerns.map((group) => ({
        concern: group[0].concern.text,
        severity: group[0].concern.severity ?? null,
        disciplines: disciplinesOf(group.map(({ review }) => review)),
      })),
      disagreements: merged.disagreements,
      undecided: merged.undecided,
    };
  },

  describe({ path, recommendation, reports, concerns, disagreements, undecided }, { style, isDryRun }) {
    const verdict = style.bold(recommendation ?? 'no recommendation yet');
    return [
      `${isDryRun ? 'Would merge' : 'Merged'} ${count(reports.length, 'report')}: ${verdict}, with ${count(concerns.length, 'concern')}.`,
      ...concerns.map(
        ({ concern, severity, disciplines }) =>
          `  ${severity ?? 'unrated'}: ${excerpt(concern)} ${style.dim(`(${excerpt(disciplines.join(', '))})`)}`,
      ),
      ...disagreements.map((sentence) => `Disagreement. ${excerpt(sentence, 300)}`),
      ...(undecided.length > 0 ? [`No recommendation yet from ${excerpt(listOf(undecided, 'and'))}.`] : []),
      path,
    ].join('\n');
  },

  reveal: ({ path }) => ({ path }),
});

/** What people have written around the marks stays. */
function writeBetweenMarks(draft: Draft, path: string, session: Session, body: string): void {
  const text = `${START}\n\n${body}\n${END}`;
  const file = draft.read(path);
  const end = file?.text.lastIndexOf(END) ?? -1;
  const start = file?.text.lastIndexOf(START, end) ?? -1;
  if (!file) draft.create(path, `# Merged review: ${escapeMarkdown(session.title)}\n\n${text}\n`);
  else if (start < 0 || end < 0) draft.append(path, `\n${text}`);
  else draft.edit(file, [{ span: { start, end: end + END.length }, text }]);
}
