import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { nameOf } from '../../host/repo-path';
import { renderTable } from '../../text/edit-table';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { listOf } from '../../text/wording';
import type { LikeConcerns } from './like-concerns';
import { blocks, bullets, linkFrom, section } from './markdown-parts';
import { disciplinesOf, type MergedReview } from './merged-review';

/** The sections of a merged review that lies in `folder`. They hold no time, so merging again changes nothing. */
export function mergedText(folder: string, merged: MergedReview): string {
  const { reviews, concerns, disagreements } = merged;
  const reports = reviews.map(({ discipline, at, recommendation, concerns: raised }) => [
    linkFrom(folder, discipline, at.file.path),
    escapeMarkdown(nameOf(sessionFolderOf(at.file.path) ?? '')),
    String(raised.length),
    recommendation ?? 'none yet',
  ]);
  const requests = reviews.flatMap(({ discipline, evidenceRequests }) =>
    evidenceRequests.map((text) => escapeMarkdown(`${text} (${discipline})`)),
  );
  const header = ['#', 'Concern', 'Severity', 'Raised by', 'Recommendation'];
  return blocks(
    section('Recommendation', verdict(merged)),
    section('Reviews', renderTable(['Discipline', 'Session', 'Concerns', 'Recommendation'], reports)),
    section(
      'Concerns',
      concerns.length > 0 ? renderTable(header, concerns.map(concernRow)) : 'None was raised.',
    ),
    section('Disagreements', bullets(disagreements.map(escapeMarkdown))),
    section('Evidence requests', bullets(requests)),
  );
}

function verdict({ reviews, recommendation, undecided }: MergedReview): string {
  const names = (disciplines: readonly string[]): string => escapeMarkdown(listOf(disciplines, 'and'));
  if (!recommendation) return `None yet: it is awaited from ${names(undecided)}.`;
  const holders = disciplinesOf(reviews.filter((review) => review.recommendation === recommendation));
  const caveat =
    undecided.length > 0 ? ` It is provisional until there is one from ${names(undecided)}.` : '';
  return `**${recommendation}**, from ${names(holders)}. The strictest recommendation stands.${caveat}`;
}

/** Every wording is kept, as likeness is only a guess. */
function concernRow(group: LikeConcerns, index: number): string[] {
  const distinct = (texts: readonly (string | undefined)[]): string =>
    [...new Set(texts)].flatMap((text) => (text ? escapeMarkdown(text) : [])).join('<br>');
  return [
    String(index + 1),
    distinct(group.map(({ concern }) => concern.text)),
    group[0].concern.severity ?? 'unrated',
    escapeMarkdown(disciplinesOf(group.map(({ review }) => review)).join(', ')),
    distinct(group.map(({ concern }) => concern.recommendation)),
  ];
}
