import type { ArtifactClass } from '../artifact-class';
import { outlineEntries } from './outline-entries';
import { planDivision } from './plan-division';
import { recordWork } from './record-work';
import { addWorkEntry } from './work-entry';

export const REQUIREMENTS_ROOT = 'docs/requirements';
export const WBS_PATH = `${REQUIREMENTS_ROOT}/WBS.md`;

export const wbs: ArtifactClass = {
  name: 'wbs',
  homes: () => [{ path: REQUIREMENTS_ROOT, pattern: /(?:^|\/)WBS\.md$/i }],
  holdsPlan: true,
  division: planDivision,
  read: (reader) => recordWork(reader, outlineEntries(reader.markdown, 'wbs')),
  skim(reader) {
    for (const entry of outlineEntries(reader.markdown, 'wbs', 'titles')) addWorkEntry(reader, entry);
  },
};
