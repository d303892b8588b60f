import { compareText } from '../../../host/repo-path';
import { formatDateTime } from '../../../text/time';
import type { CommitEvent } from '../../../tracking/activity';
import { lineageOf, rolledUp, workUnits } from '../../../tracking/roll-up';
import { groupBy } from '../../../workspace/group-by';
import { figure, section } from '../document';
import {
  COMMITS_COLUMN,
  counted,
  eventRow,
  eventsSection,
  hashesOf,
  NAME_COLUMNS,
  STATUS_COLUMN,
  totalsOf,
  totalsSection,
  unclassifiedOf,
  unclassifiedSection,
  workRow,
} from '../parts';
import { defineReport } from '../report-kind';

export const activity = defineReport({
  title: 'Activity',
  description: 'Who changed what, for which work',
  compute({ workspace, stream }) {
    const { commits } = stream;
    const authored = groupBy(commits, ({ contributor }) => [contributor]);
    const coAuthored = groupBy(commits, ({ coAuthors }) => coAuthors);
    const units = workUnits(workspace, commits);
    const parents = new Set(units.flatMap(({ id }) => lineageOf(workspace, id).slice(1)));
    const timeOf = (commit: CommitEvent | undefined): string =>
      formatDateTime(new Date(commit?.instant ?? 0));
    return {
      ...totalsOf(stream),
      contributors: [...new Set([...authored.keys(), ...coAuthored.keys()])].sort(compareText).map((id) => ({
        id,
        name: stream.contributors.get(id)?.name,
        bot: stream.contributors.get(id)?.isBot ?? false,
        ...counted(authored.get(id) ?? []),
        co_authored: coAuthored.get(id)?.length ?? 0,
        co_authored_hashes: hashesOf(coAuthored.get(id) ?? []),
      })),
      work_units: units.map((unit) =>
        Object.assign(workRow(unit), {
          first: timeOf(unit.events.at(-1)),
          last: timeOf(unit.events[0]),
          first_day: unit.events.at(-1)?.day,
          last_day: unit.events[0]?.day,
        }),
      ),
      roll_up:
        parents.size > 0
          ? rolledUp(workspace, commits)
              .filter(({ id }) => parents.has(id))
              .map(workRow)
          : [],
      unclassified: unclassifiedOf(stream),
      events: stream.others.map(eventRow),
    };
  },
  sections: (data) => [
    totalsSection(data),
    section(
      'Contributors',
      data.contributors,
      {
        Contributor: ({ id }) => id,
        Name: ({ name }) => name,
        Bot: ({ bot }) => (bot ? 'bot' : undefined),
        ...COMMITS_COLUMN,
        'Co-authored': ({ co_authored_hashes: hashes }) => figure(hashes),
      },
      { caption: 'In order of address. Commits show where work went, and measure neither time nor people.' },
    ),
    section('Work units', data.work_units, {
      ...NAME_COLUMNS,
      ...STATUS_COLUMN,
      ...COMMITS_COLUMN,
      First: ({ first_day: day }) => day,
      Last: ({ last_day: day }) => day,
    }),
    section(
      'Rolled up',
      data.roll_up,
      { ...NAME_COLUMNS, ...COMMITS_COLUMN },
      { caption: 'Commits for an item or anything below it, each counted once.' },
    ),
    unclassifiedSection(data.unclassified),
    eventsSection('Other events', data.events, { showsKind: true }),
  ],
});
