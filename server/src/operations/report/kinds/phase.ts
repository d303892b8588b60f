import { workKey } from '../../../artifacts/references';
import { compareText } from '../../../host/repo-path';
import { lineageOf, workUnits } from '../../../tracking/roll-up';
import { groupBy } from '../../../workspace/group-by';
import { workItemsByKey } from '../../../workspace/work';
import type { Workspace } from '../../../workspace/workspace';
import { section } from '../document';
import {
  COMMITS_COLUMN,
  counted,
  NAME_COLUMNS,
  STATUS_COLUMN,
  totalsOf,
  totalsSection,
  workRow,
} from '../parts';
import { defineReport } from '../report-kind';

/** The methodology's phases, A to F. */
const PHASES = ['discover', 'specify', 'design', 'build', 'verify', 'release'];
const NO_PHASE = '(no phase)';

export const phase = defineReport({
  title: 'Phases',
  description: 'The work that was touched in each phase',
  compute({ workspace, stream }) {
    const units = workUnits(workspace, stream.commits).map((unit) => ({
      ...workRow(unit),
      phase: phaseOf(workspace, unit.id),
    }));
    const phases = new Map(units.map((unit) => [workKey(unit.id), unit.phase]));
    const commitsIn = groupBy(stream.commits, ({ refs }) =>
      refs.flatMap((id) => phases.get(workKey(id)) ?? []),
    );
    const rank = (name: string): number =>
      name === NO_PHASE ? PHASES.length + 1 : [...PHASES, name].indexOf(name);
    return {
      ...totalsOf(stream),
      phases: [...groupBy(units, (unit) => [unit.phase])]
        .sort(([a], [b]) => rank(a) - rank(b) || compareText(a, b))
        .map(([name, members]) => ({
          phase: name,
          ...counted(commitsIn.get(name) ?? []),
          work_units: members,
        })),
    };
  },
  sections: (data) => [
    totalsSection(data),
    section(
      'Phases',
      data.phases,
      { Phase: (row) => row.phase, 'Work units': (row) => row.work_units.length, ...COMMITS_COLUMN },
      {
        caption: 'A commit counts once in each phase that it touches.',
        whenEmpty: 'No commit names any work.',
      },
    ),
    section(
      'Work touched',
      data.phases.flatMap((row) => row.work_units),
      { ...NAME_COLUMNS, Phase: (row) => row.phase, ...STATUS_COLUMN, ...COMMITS_COLUMN },
    ),
  ],
});

/** An item without a phase has its parent's. `D`, `build:` and `Phase D (Build)` are all `build`. */
function phaseOf(workspace: Workspace, id: string): string {
  const items = workItemsByKey(workspace);
  const written = lineageOf(workspace, id).flatMap((link) => items.get(workKey(link))?.phase ?? [])[0];
  if (!written) return NO_PHASE;
  const words = written
    .toLowerCase()
    .split(/\W+/)
    .filter((word) => word !== '' && word !== 'phase');
  const lettered = words.length === 1 ? PHASES.find((_, index) => 'abcdef'[index] === words[0]) : undefined;
  return words.find((word) => PHASES.includes(word)) ?? lettered ?? written;
}
