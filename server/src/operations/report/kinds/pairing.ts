import { compareText } from '../../../host/repo-path';
import type { CommitEvent } from '../../../tracking/activity';
import { groupBy } from '../../../workspace/group-by';
import { figure, section, summary } from '../document';
import { COMMITS_COLUMN, counted } from '../parts';
import { defineReport } from '../report-kind';

/** No id holds it. */
const SEPARATOR = '\0';

export const pairing = defineReport({
  title: 'Pairing',
  description: 'Who wrote commits together, by Co-authored-by',
  compute({ stream: { commits, contributors } }) {
    const together = commits.filter(({ coAuthors }) => coAuthors.length > 0);
    return {
      together: counted(together),
      alone: counted(commits.filter(({ coAuthors }) => coAuthors.length === 0)),
      pairs: [...groupBy(together, pairsIn)]
        .sort(([a], [b]) => compareText(a, b))
        .map(([key, shared]) => ({
          contributors: key.split(SEPARATOR),
          bot: key.split(SEPARATOR).some((id) => contributors.get(id)?.isBot),
          ...counted(shared),
          last: shared[0]?.day,
        })),
    };
  },
  sections: ({ together, alone, pairs }) => [
    summary('Totals', { 'Co-authored': figure(together.hashes), 'One author': figure(alone.hashes) }),
    section(
      'Pairs',
      pairs,
      {
        Pair: ({ contributors }) => contributors.join(' + '),
        Bot: ({ bot }) => (bot ? 'bot' : undefined),
        ...COMMITS_COLUMN,
        Last: ({ last }) => last,
      },
      {
        caption: 'In order of address. Pairing that left no Co-authored-by line does not show.',
        whenEmpty: 'No commit has a Co-authored-by line that names someone else.',
      },
    ),
  ],
});

function pairsIn({ contributor, coAuthors }: CommitEvent): string[] {
  const ids = [contributor, ...coAuthors].sort(compareText);
  return ids.flatMap((first, index) => ids.slice(index + 1).map((second) => first + SEPARATOR + second));
}
